// A field for any setting, made from what the engine's table says of it.

import type { JSX } from "preact";
import { useState } from "preact/hooks";

import type { Setting, Value } from "../engine/types";
import { choose, chooseFile } from "../project/choices";
import { withoutFonts } from "../project/fonts";
import { asList, asText, baseName } from "../project/project";
import { change, settingOf, values } from "../state";
import { lookUp, pageLanguage, say, settingName, valueName } from "../words";
import { Check, Field, FileButton, type Options, Select, Swatches, TextInput } from "./fields";
import { IconButton } from "./Icon";
import { Messages } from "./Messages";
import { addFiles } from "./view";

/** The option that opens a field for any other value. No setting has such a value. */
const OTHER = "\u0000other";
/** By what the manual calls a value. */
const NUMBERS = ["YEAR", "COUNT", "MINUTES", "SHEETS"];
/** They take a built-in name or a file. */
const CAN_BE_FILES = ["font", "theme", "cover", "name_days"];

interface Props {
  name: string;
  /** What it comes to where it is not set, if that is known. */
  automatic?: string | null;
}

export function SettingField({ name, automatic }: Props): JSX.Element | null {
  const setting = settingOf(name);
  if (!setting) return null;
  const value = values.value[name];
  const Group = groupFor(setting);
  if (Group) {
    return (
      <fieldset class="field" id={`setting-${name}`}>
        <legend>{settingName(name)}</legend>
        <Group setting={setting} value={value} />
        <Messages at={`setting-${name}`} />
      </fieldset>
    );
  }
  const Control =
    setting.shape === "switch" || (setting.values.length > 0 && name !== "columns") ? Choice : Typed;
  return (
    <Field label={settingName(name)} id={`setting-${name}`}>
      {(id) => (
        <Control id={id} setting={setting} value={value} automatic={value === undefined ? automatic : null} />
      )}
    </Field>
  );
}

interface ControlProps {
  setting: Setting;
  value: Value | undefined;
  id?: string;
  automatic?: string | null;
}

/** For the settings that take several controls. */
function groupFor({
  key,
  shape,
  placeholder,
  takesOtherValues,
}: Setting): ((props: ControlProps) => JSX.Element) | null {
  if (placeholder === "COLOUR") return Color;
  if (placeholder === "FILE") return OneFile;
  if (key === "fallback_fonts") return FontFiles;
  return shape === "list" && (!takesOtherValues || key === "weekend") ? Several : null;
}

function Choice({ id, setting, value, automatic }: ControlProps): JSX.Element {
  const { key, shape, takesOtherValues } = setting;
  const [wantsOther, setWantsOther] = useState(false);
  const words = shape === "switch" ? ["true", "false"] : setting.values;
  const named: Options = words.map((word) => [word, valueName(key, word)]);
  const text = asText(value);
  if (text !== "" && !words.includes(text)) named.push([text, valueName(key, text)]);
  if (key === "language") named.sort(([, one], [, other]) => one.localeCompare(other, pageLanguage.value));
  const options: Options = [
    ["", automatic ? say("automatic.as", { value: valueName(key, automatic) }) : say("automatic")],
    ...named,
  ];
  if (takesOtherValues) options.push([OTHER, say("other")]);
  const pick = (word: string): unknown => {
    setWantsOther(word === OTHER);
    if (word === OTHER) return;
    return choose(key, word === "" ? null : shape === "switch" ? word === "true" : word);
  };
  const hasOnlyFiles = CAN_BE_FILES.includes(key);
  return (
    <>
      <Select id={id} value={wantsOther ? OTHER : text} options={options} onChoose={pick} />
      {wantsOther && hasOnlyFiles && (
        <FileButton
          label={say("chooseFile")}
          onFiles={([file]) => chooseFile(key, file ?? null).then(() => setWantsOther(false))}
        />
      )}
      {wantsOther && !hasOnlyFiles && (
        <TextInput
          label={`${settingName(key)}: ${say("other")}`}
          value={text}
          placeholder={lookUp(`example.${key}`)}
          onCommit={(typed) => choose(key, typed.trim() || null, key)}
        />
      )}
    </>
  );
}

function Typed({ id, setting, value, automatic }: ControlProps): JSX.Element {
  const { key, shape, placeholder } = setting;
  const isList = shape === "list";
  const text = isList ? asList(value).join("\n") : asText(value);
  const commit = (typed: string): Promise<boolean> => {
    const lines = typed
      .split("\n")
      .map((line) => line.trim())
      .filter((line) => line !== "");
    const [line = ""] = lines;
    const single = NUMBERS.includes(placeholder) && /^-?\d{1,9}$/.test(line) ? Number(line) : line;
    return choose(key, lines.length === 0 ? null : isList ? lines : single, key);
  };
  // The browser's own controls would show nothing of a value such as "44 BC" or "1 March".
  const isNumber = NUMBERS.includes(placeholder) && /^-?\d*$/.test(text);
  const isDate = placeholder === "DATE" && /^(\d{4}-\d\d-\d\d)?$/.test(text);
  return (
    <>
      <TextInput
        id={id}
        value={text}
        type={isNumber ? "number" : isDate ? "date" : "text"}
        hasLines={isList}
        placeholder={automatic ?? lookUp(`example.${key}`)}
        onCommit={commit}
      />
      {isList && <p class="hint">{say("oneALine")}</p>}
      {CAN_BE_FILES.includes(key) && (
        <FileButton label={say("chooseFile")} onFiles={([file]) => chooseFile(key, file ?? null)} />
      )}
    </>
  );
}

function Several({ setting: { key, values: words }, value }: ControlProps): JSX.Element {
  const set = (word: string, isOn: boolean): Promise<boolean> => {
    const chosen = [...asList(values.value[key]).filter((other) => other !== word), ...(isOn ? [word] : [])];
    return choose(key, chosen.length > 0 ? chosen : null);
  };
  return (
    <div class="checks">
      {words.map((word) => (
        <Check
          key={word}
          label={valueName(key, word)}
          isOn={asList(value).includes(word)}
          onSwitch={(isOn) => set(word, isOn)}
        />
      ))}
    </div>
  );
}

function Color({ setting: { key }, value }: ControlProps): JSX.Element {
  return (
    <Swatches
      label={settingName(key)}
      value={asText(value)}
      defaultName={say("automatic")}
      onChoose={(color) => choose(key, color || null)}
    />
  );
}

function FileName({ path, onRemove }: { path: string; onRemove: () => unknown }): JSX.Element {
  return (
    <p class="file-name">
      {baseName(path)}
      <IconButton icon="remove" label={say("remove", { name: baseName(path) })} onClick={onRemove} />
    </p>
  );
}

function OneFile({ setting: { key }, value }: ControlProps): JSX.Element {
  return (
    <>
      {value !== undefined && <FileName path={asText(value)} onRemove={() => chooseFile(key, null)} />}
      <FileButton label={say("chooseFile")} onFiles={([file]) => chooseFile(key, file ?? null)} />
    </>
  );
}

function FontFiles({ value }: ControlProps): JSX.Element {
  return (
    <>
      {asList(value).map((path) => (
        <FileName
          key={path}
          path={path}
          onRemove={() => change((project) => withoutFonts(project, [path]))}
        />
      ))}
      <FileButton label={say("font.choose")} takesSeveral onFiles={addFiles} />
    </>
  );
}
