// Fonts for the letters that the engine's own lack. They become files of the project, so that its zip
// gives the same PDF on any computer.

import { Failure } from "../engine/client";
import type { Summary } from "../engine/types";
import { say } from "../words";
import { FONT_PACKS, type FontPack, pathOf, weightsOf } from "./font-packs";
import { asList, edited, freePath, type Project, setting } from "./project";

export const FONT_ENDINGS = ["ttf", "otf", "ttc", "otc"];
const KEY = "fallback_fonts";

/** The best font for these pages' missing letters that the project has not yet. */
export function wantedFont(project: Project, { missingCharacters, language }: Summary): FontPack | undefined {
  const listed = asList(project.values?.[KEY]);
  const packs = FONT_PACKS.filter((pack) => !listed.includes(pathOf(pack, "Regular")));
  const countFor = (pack: FontPack): number =>
    missingCharacters.filter((letter) => pack.letters.test(letter)).length;
  const useful = packs
    .filter((pack) => countFor(pack) > 0)
    .sort((one, other) => countFor(other) - countFor(one));
  return useful.find((pack) => pack.name === hanFormsOf(language)) ?? useful[0];
}

/** Han characters differ in shape from place to place, and each font has one place's. */
function hanFormsOf(language: string): string | undefined {
  const { script } = new Intl.Locale(language).maximize();
  return { Jpan: "JP", Kore: "KR", Hant: "TC", Hans: "SC" }[script ?? ""];
}

/** From the page's own folder. */
export async function fetchFont(pack: FontPack): Promise<Map<string, Blob>> {
  const files = new Map<string, Blob>();
  for (const path of weightsOf(pack).map((weight) => pathOf(pack, weight))) {
    const blob = await fetch(path)
      .then((response) => (response.ok ? response.blob() : null))
      .catch(() => null);
    if (!blob) throw Failure.saying(say("font.notLoaded"));
    files.set(path, blob);
  }
  return files;
}

export function withFonts(project: Project, fonts: Map<string, Blob>): Promise<Project> {
  const listed = new Set([...asList(project.values?.[KEY]), ...fonts.keys()]);
  return edited(project, [setting(KEY, [...listed])], new Map([...project.files, ...fonts]));
}

export function withOwnFont(project: Project, name: string, blob: Blob): Promise<Project> {
  return withFonts(project, new Map([[freePath(project.files, "fonts/", name), blob]]));
}

export function withoutFonts(project: Project, paths: string[]): Promise<Project> {
  const kept = asList(project.values?.[KEY]).filter((path) => !paths.includes(path));
  const files = new Map([...project.files].filter(([path]) => !paths.includes(path)));
  return edited(project, [setting(KEY, kept.length > 0 ? kept : null)], files);
}

/** The files of the folder's own fonts, which it can load again. */
export const HOSTED_FONT_PATHS = FONT_PACKS.flatMap((pack) =>
  weightsOf(pack).map((weight) => pathOf(pack, weight)),
);
