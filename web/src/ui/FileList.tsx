// The user's calendars and tables: how to add them, and a row for each.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

import type { Edit, Inspection, Table } from "../engine/types";
import { categoryKey, importKeys, inspect, withColumnUse, withoutImport } from "../project/imports";
import { isAnAddress } from "../project/intake";
import { asTable, asText, baseName, edited, importsOf, plainPath, withoutEnding } from "../project/project";
import { change, isLayingOut, project, report, settingOf, settled, summary, values } from "../state";
import { counted, say, settingName, valueName } from "../words";
import { Check, Field, FileButton, type Options, Select, Swatches, TextInput } from "./fields";
import { IconButton } from "./Icon";
import { Messages } from "./Messages";
import { addFiles, dialog } from "./view";

const PROGRAMS = ["google", "apple", "outlook"] as const;
/** A contact list can have hundreds of empty ones. */
const MOST_COLUMNS = 60;

export function FileList(): JSX.Element {
  const imports = importsOf(values.value);
  return (
    <section id="files">
      <h2>{say("files.title")}</h2>
      {imports.length > 0 && (
        <ul class="rows">
          {imports.map((keys, index) => (
            <FileRow key={`${index} ${asText(keys.file)}`} keys={keys} index={index} />
          ))}
        </ul>
      )}
      <div class="drop-zone">
        <p>{say("files.invitation")}</p>
        <div class="buttons">
          <FileButton label={say("files.choose")} takesSeveral onFiles={addFiles} />
          <button type="button" onClick={() => (dialog.value = { name: "paste" })}>
            {say("paste.title")}
          </button>
        </div>
      </div>
      <details>
        <summary>{say("files.where")}</summary>
        <dl>
          {PROGRAMS.map((program) => (
            <div key={program}>
              <dt>{say(`files.${program}`)}</dt>
              <dd>{say(`files.${program}.how`)}</dd>
            </div>
          ))}
        </dl>
        <p class="hint">{say("files.address")}</p>
      </details>
    </section>
  );
}

interface RowProps {
  keys: Table;
  index: number;
}

function useInspection(keys: Table): Inspection | undefined {
  const [found, setFound] = useState<Inspection>();
  const { files } = project.value;
  const howItIsRead = JSON.stringify([keys.columns, keys.encoding, keys.date_order, values.value.columns]);
  useEffect(
    () => void inspect(values.value, keys, files).then(setFound, report),
    [files.get(plainPath(keys.file)), howItIsRead],
  );
  return found;
}

function FileRow({ keys, index }: RowProps): JSX.Element {
  const found = useInspection(keys);
  const file = asText(keys.file);
  // An address can hold a secret.
  const fileName = isAnAddress(file) ? (file.split("/")[2] ?? "") : baseName(file);
  const onPages = summary.value?.imports[index];
  const categories = onPages?.categories ?? [];
  const name =
    asText(keys.category) ||
    (categories.length === 1 && categories[0]) ||
    found?.name ||
    withoutEnding(fileName);
  const colorOf = (category: string): string | undefined =>
    summary.value?.categories.find(([known]) => known === category)?.[1];
  const color = colorOf(name) ?? asText(keys.color ?? keys.colour);
  const colors = categories.length > 1 ? categories.map(colorOf) : [color];
  const isOn = keys.skip !== true;
  const set = (changed: Record<string, Edit["value"]>, step?: string): Promise<boolean> =>
    change((project) => edited(project, importKeys(index, changed)), { step });
  // A category on the import would take the place of the file's own, such as the people of a table.
  const hasOwnCategories = keys.category === undefined && categories.length > 1;
  const setOf = (names: string[], key: string, value: Edit["value"]): Promise<boolean> =>
    change((project) =>
      edited(
        project,
        names.map((category) => ({ path: ["category", categoryKey(project.values, category), key], value })),
      ),
    );
  const isShaded = (category: string): boolean =>
    asTable(asTable(values.value.category)[categoryKey(values.value, category)]).shade === true;
  const [isChoosingColor, setIsChoosingColor] = useState(false);
  const count =
    onPages && !(isLayingOut.value && onPages.count === 0) ? counted("files.count", onPages.count) : "…";
  return (
    <li id={`import-${index}`} class={isOn ? "file" : "file off"} aria-label={fileName}>
      <div class="row">
        <button
          type="button"
          class="color-button"
          aria-label={say("files.color")}
          title={say("files.color")}
          aria-expanded={isChoosingColor}
          onClick={() => setIsChoosingColor(!isChoosingColor)}
        >
          {colors.map((each, place) => (
            <span key={place} style={{ backgroundColor: each }} />
          ))}
        </button>
        <TextInput
          label={say("files.name")}
          value={name}
          onCommit={(text) => set({ category: text.trim() || null }, `name of ${file}`)}
        />
        <Check
          isSwitch
          label={<span class="unseen">{say("files.shown")}</span>}
          isOn={isOn}
          onSwitch={(isOn) => set({ skip: isOn ? null : true })}
        />
        <IconButton
          icon="remove"
          label={say("remove", { name: fileName })}
          onClick={() =>
            change((project) => withoutImport(project, index), { saying: say("removed", { name: fileName }) })
          }
        />
      </div>
      {isChoosingColor && !hasOwnCategories && (
        <Swatches
          label={say("files.color")}
          value={color}
          onChoose={(color) => set({ category: name, colour: null, color }).then(settled)}
        />
      )}
      {isChoosingColor &&
        hasOwnCategories &&
        categories.map((category) => (
          <div key={category}>
            <p class="hint">{category}</p>
            <Swatches
              label={category}
              value={colorOf(category) ?? ""}
              onChoose={(color) => setOf([category], "color", color).then(settled)}
            />
          </div>
        ))}
      <div class="row facts">
        <p class="hint">
          <b>{isOn ? count : say("files.off")}</b> · {fileName}
        </p>
        <Check
          label={say("files.shade")}
          isOn={hasOwnCategories ? categories.every(isShaded) : keys.shade === true}
          onSwitch={(isOn) =>
            hasOwnCategories
              ? setOf(categories, "shade", isOn || null)
              : set(isOn ? { category: name, shade: true } : { shade: null })
          }
        />
      </div>
      {categories.length > 1 && <p class="hint">{categories.join(", ")}</p>}
      <Messages at={`import-${index}`} />
      {found && found.tables.length > 0 && (
        <Columns tables={found.tables} keys={keys} index={index} set={set} />
      )}
    </li>
  );
}

interface ColumnsProps extends RowProps {
  tables: Inspection["tables"];
  set: (changed: Record<string, Edit["value"]>) => Promise<boolean>;
}

function Columns({ tables, keys, index, set }: ColumnsProps): JSX.Element {
  const optionsOf = (key: string): Options =>
    settingOf(key)?.values.map((value) => [value, valueName(key, value)]) ?? [];
  return (
    <details class="columns" open>
      <summary>{say("columns.title")}</summary>
      {tables.map(({ name, columns }) => (
        <table key={name}>
          {tables.length > 1 && <caption>{baseName(name)}</caption>}
          <tbody>
            {columns
              .filter(({ example }) => example !== null)
              .slice(0, MOST_COLUMNS)
              .map((column) => (
                <tr key={column.letter}>
                  <th scope="row">
                    {column.name}
                    <span class="hint">{column.example}</span>
                  </th>
                  <td>
                    <Select
                      label={say("columns.use", { name: column.name })}
                      value={column.usedAs ?? "ignore"}
                      options={optionsOf("columns")}
                      onChoose={(use) =>
                        change((project) => withColumnUse(project, index, [column.name, column.letter], use))
                      }
                    />
                  </td>
                </tr>
              ))}
          </tbody>
        </table>
      ))}
      <div class="pairs">
        <Field label={settingName("date_order")}>
          {(id) => (
            <Select
              id={id}
              value={asText(keys.date_order)}
              options={[["", say("automatic")], ...optionsOf("date_order")]}
              onChoose={(order) => set({ date_order: order || null })}
            />
          )}
        </Field>
        <Field label={settingName("encoding")}>
          {(id) => (
            <TextInput
              id={id}
              value={asText(keys.encoding)}
              placeholder={say("automatic")}
              onCommit={(text) => set({ encoding: text.trim() || null })}
            />
          )}
        </Field>
      </div>
      {keys.columns !== undefined && (
        <button type="button" class="link" onClick={() => void set({ columns: null })}>
          {say("columns.reset")}
        </button>
      )}
    </details>
  );
}
