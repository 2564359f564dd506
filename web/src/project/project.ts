// What a person is working on: an agenda file, and the files that it names.

import { ask, Failure, type Files } from "../engine/client";
import type { Edit, Table, Value } from "../engine/types";
import { say } from "../words";

export const AGENDA_FILE = "agenda.toml";

/** It is never changed. Each change makes a new one, and undo goes back to the old. */
export interface Project {
  readonly text: string;
  readonly files: Files;
  /** The keys and values of `text`; null if that is not TOML. */
  readonly values: Table | null;
}

export async function projectOf(text: string, files: Files): Promise<Project> {
  return { text, files, values: await ask("outline", [text]) };
}

export async function edited(project: Project, edits: Edit[], files = project.files): Promise<Project> {
  if (!project.values) throw Failure.saying(say("toml.mendFirst"));
  return { ...(await ask("edit", [project.text, edits])), files };
}

export function setting(key: string, value: Value | null): Edit {
  return { path: [key], value };
}

/** A value as a field shows it. */
export function asText(value: Value | undefined, separator = ", "): string {
  if (Array.isArray(value)) return value.map((item) => asText(item)).join(separator);
  return typeof value === "object" ? asList(value).join(separator) : String(value ?? "");
}

/** A list can also be written as one text with commas, and `columns` as a table. */
export function asList(value: Value | undefined): string[] {
  if (Array.isArray(value)) return value.map((item) => asText(item));
  if (typeof value === "object") {
    return Object.entries(value).flatMap(([key, items]) =>
      [items].flat().map((item) => `${key}=${asText(item)}`),
    );
  }
  const items = String(value ?? "").split(",");
  return items.map((item) => item.trim()).filter((item) => item !== "");
}

export function asTable(value: Value | undefined): Table {
  return typeof value === "object" && !Array.isArray(value) ? value : {};
}

export function eventsOf(values: Table | null): Table[] {
  return Array.isArray(values?.event) ? values.event.map(asTable) : [];
}

/** Each as a table, though a file's name is enough for one. */
export function importsOf(values: Table | null): Table[] {
  const imports = values?.import === undefined ? [] : [values.import].flat();
  return imports.map((item) => (typeof item === "string" ? { file: item } : asTable(item)));
}

/** The choices that stand in front. They are made again in a moment. */
const QUICK_CHOICES = [
  "style",
  "year",
  "country",
  "language",
  "timezone",
  "paper",
  "include",
  "theme",
  "accent",
  "fallback_fonts",
];

/** Whether to replace it would lose someone's work. */
export function hasOwnContent({ values }: Project): boolean {
  return (
    !values ||
    Object.keys(values).some((key) => !QUICK_CHOICES.includes(key)) ||
    /\.toml$/i.test(asText(values.style))
  );
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** In lower case, and without the dot. */
export function endingOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? "";
}

export function withoutEnding(path: string): string {
  return path.replace(/\.[^./]+$/, "");
}

/** A path as the project's files are keyed. An agenda file can start one with `./`. */
export function plainPath(path: Value | undefined): string {
  return asText(path).replace(/^(\.\/)+|\/+$/g, "");
}

/** A path for a new file in `folder`. Every system can unpack it, and it replaces no other file. */
export function freePath(files: Files, folder: string, name: string): string {
  const safeName =
    name
      .normalize()
      .replace(/[\p{Cc}\\/:*?"<>|]/gu, "_")
      .replace(/^[.\s]+|[.\s]+$/g, "") || "file";
  const taken = new Set([AGENDA_FILE, ...files.keys()].map((path) => path.toLowerCase()));
  const stem = withoutEnding(safeName);
  let path = folder + safeName;
  for (let number = 2; taken.has(path.toLowerCase()); number++) {
    path = `${folder}${stem} (${number})${safeName.slice(stem.length)}`;
  }
  return path;
}

/** `files` without the file or folder at `path`. */
export function withoutPath(files: Files, path: string): Map<string, Blob> {
  return new Map([...files].filter(([known]) => known !== path && !known.startsWith(`${path}/`)));
}
