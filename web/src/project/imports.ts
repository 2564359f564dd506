// The project's calendars and tables, each an item of `import`.

import { ask, type Files } from "../engine/client";
import type { Edit, Flags, Inspection, Table } from "../engine/types";
import { catalog, summary } from "../state";
import { asList, asTable, asText, edited, importsOf, plainPath, type Project, withoutPath } from "./project";

export function inspect(values: Table, keys: Table, files: Files): Promise<Inspection> {
  const flags: Flags = [];
  for (const key of ["country", "language", "columns", "date_order", "encoding"]) {
    const value = keys[key] ?? values[key];
    // A flag's list is cut at its commas.
    const items =
      key === "columns" ? asList(value).map((item) => item.replaceAll(",", "\\,")) : [asText(value)];
    if (value !== undefined) flags.push([key, items.join(",")]);
  }
  return ask("inspect", [plainPath(keys.file), flags], files);
}

/** The first colour that no category of the project has. */
export function freeColor(values: Table, wish: string | null = null): string {
  const owners = [...importsOf(values), ...Object.values(asTable(values.category)).map(asTable)];
  const taken = [
    ...owners.map(({ color }) => asText(color)),
    ...(summary.value?.categories ?? []).map(([, color]) => color),
  ];
  const { colors } = catalog.value;
  const free = [...(wish ? [wish] : []), ...colors].find((color) => !taken.includes(color));
  return free ?? colors[owners.length % colors.length] ?? "";
}

/** Its name and colour are written down, so that they stay when other files come and go. */
export async function withImport(project: Project, path: string, blob: Blob): Promise<Project> {
  const values = project.values ?? {};
  const files = new Map(project.files).set(path, blob);
  const { name, color } = await inspect(values, { file: path }, files);
  const imports = importsOf(values);
  const keys: Table = { file: path };
  if (name !== null) {
    // Outlook calls everyone's calendar "Calendar".
    const isTaken = (category: string): boolean =>
      imports.some((other) => asText(other.category).toLowerCase() === category.toLowerCase());
    let category = name;
    for (let number = 2; isTaken(category); number++) category = `${name} ${number}`;
    Object.assign(keys, { category, color: freeColor(values, color) });
  }
  return edited(project, [{ path: ["import", imports.length], value: keys }], files);
}

export function withoutImport(project: Project, index: number): Promise<Project> {
  const paths = importsOf(project.values).map(({ file }) => plainPath(file));
  const [path = ""] = paths.splice(index, 1);
  const files = paths.includes(path) ? project.files : withoutPath(project.files, path);
  return edited(project, [{ path: ["import", index], value: null }], files);
}

/** How the agenda file spells a category's table, if it has one. Case makes no difference to the engine. */
export function categoryKey(values: Table | null, name: string): string {
  return (
    Object.keys(asTable(values?.category)).find((key) => key.toLowerCase() === name.toLowerCase()) ?? name
  );
}

export function importKeys(index: number, keys: Record<string, Edit["value"]>): Edit[] {
  return Object.entries(keys).map(([key, value]) => ({ path: ["import", index, key], value }));
}

/** Only the user's own choices are written. The engine works out the other columns around them. */
export function withColumnUse(
  project: Project,
  index: number,
  names: string[],
  use: string,
): Promise<Project> {
  const written = importsOf(project.values)[index]?.columns ?? project.values?.columns;
  let lastUse = "";
  const choices = asList(written).map((item): [string, string] => {
    // An item without `=` has the use of the one before it.
    const [, ownUse, column = ""] = /^(?:([^=]*)=)?(.*)$/s.exec(item) ?? [];
    lastUse = ownUse?.trim().replaceAll("_", "-") ?? lastUse;
    return [lastUse, column.trim()];
  });
  const canShare = catalog.value.usesOfSeveralColumns.includes(use);
  const kept = choices.filter(([other, column]) => !names.includes(column) && (canShare || other !== use));
  const columns = [...kept, [use, names[0]]].map((choice) => choice.join("="));
  // The file's one name would take the place of those in the column.
  const unnamed: Record<string, null> =
    use === "category" ? { category: null, color: null, shade: null } : {};
  return edited(project, importKeys(index, { columns, ...unnamed }));
}
