// What can be downloaded, and how it reaches the user's disk.

import { type Zippable, zipSync } from "fflate";

import { ask, bytesOf, Failure, type Files } from "../engine/client";
import type { Export, Flags, Format } from "../engine/types";
import { isPreviewOld, messages, project, settled, style, summary, values } from "../state";
import { say } from "../words";
import { PRINTABLE_ENDINGS } from "./photos";
import { AGENDA_FILE, asText, baseName, edited, endingOf, setting, withoutEnding } from "./project";

const MEDIA_TYPES: Record<string, string> = {
  pdf: "application/pdf",
  ics: "text/calendar",
  zip: "application/zip",
};
/** A browser may ask where to save before it reads the file. */
const ADDRESS_LIFETIME_MS = 10 * 60_000;

/** Such as `wall-2027`. It has only what TeX and every system take in a name. */
function stem(): string {
  const words = [
    withoutEnding(baseName(style.value)),
    asText(values.value.year ?? summary.value?.firstDay.year),
  ];
  return words.join("-").replace(/[^\w-]+/g, "-");
}

/** The project in a format. While the preview leaves a fault out, there is none: a date could be missing. */
export async function exported(format: Format, flags: Flags = [], suffix = ""): Promise<Export> {
  await settled();
  if (isPreviewOld.value || messages.value.some(({ severity }) => severity === "error")) {
    throw Failure.saying(say("download.mendFirst"));
  }
  const { text, files } = project.value;
  return ask("export", [text, format, `${stem()}${suffix}.${format}`, flags], files);
}

/** Several files go in a zip. */
export async function saveExport({ files }: Export): Promise<string> {
  const [first] = files;
  if (first && files.length === 1) return save(first.path, first.bytes);
  return save(
    `${stem()}-latex.zip`,
    await zipped(new Map(files.map(({ path, bytes }) => [path, new Blob([bytes])]))),
  );
}

/** It is saved whatever faults it has, since it may be someone's only copy. */
export async function saveProjectZip(): Promise<string> {
  await settled();
  let saved = project.value;
  const zone = summary.value?.timeZone;
  // Else the calendar would have the zone of whichever computer opens it.
  if (saved.values && saved.values.timezone === undefined && zone && !isPreviewOld.value) {
    saved = await edited(saved, [setting("timezone", zone)]);
  }
  return save(
    `${stem()}-project.zip`,
    await zipped(new Map([[AGENDA_FILE, new Blob([saved.text])], ...saved.files])),
  );
}

export async function zipped(files: Files): Promise<Uint8Array<ArrayBuffer>> {
  const contents: Zippable = {};
  for (const [path, blob] of files) {
    const isPacked = [...PRINTABLE_ENDINGS, "zip"].includes(endingOf(path));
    contents[path] = [await bytesOf(blob), { level: isPacked ? 0 : 4 }];
  }
  return zipSync(contents);
}

/** Returns the name. */
function save(name: string, bytes: Uint8Array<ArrayBuffer>): string {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(
    new Blob([bytes], { type: MEDIA_TYPES[endingOf(name)] ?? "application/octet-stream" }),
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), ADDRESS_LIFETIME_MS);
  return name;
}
