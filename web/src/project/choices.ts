// Changes of settings, with what else must change so that each does what a person expects.

import { isSingleFile } from "../engine/client";
import type { Message, Value } from "../engine/types";
import { catalog, change, settingOf, summary } from "../state";
import { HOSTED_FONT_PATHS, withoutFonts } from "./fonts";
import { importKeys, withColumnUse } from "./imports";
import {
  asList,
  asText,
  edited,
  eventsOf,
  freePath,
  importsOf,
  plainPath,
  type Project,
  setting,
  withoutPath,
} from "./project";

/** Null gives the setting its default again. */
export function choose(key: string, value: Value | null, step?: string): Promise<boolean> {
  return change((project) => withSetting(project, key, value), { step });
}

async function withSetting(project: Project, key: string, value: Value | null): Promise<Project> {
  const values = project.values ?? {};
  const edits = [setting(key, value)];
  const unset = (...keys: string[]): number => edits.push(...keys.map((other) => setting(other, null)));
  if (key === "year" || key === "period" || key === "month") unset("from", "to");
  if (key === "booklet") {
    if (value === null) unset("signature", "duplex", "cut_and_stack");
    else unset("bleed", "crop_marks");
  }
  // An A4 sheet that was chosen for the wall would make a poor pocket diary.
  if (key === "style" && value !== values.style) unset("paper");
  if (key === "country" && leavesItsZone(project, asText(value ?? ""))) unset("timezone");
  if (key === "country" || key === "language") {
    // Dates that were typed in the old language must keep their meaning.
    const hasTypedDates =
      eventsOf(values).length > 0 || values.term !== undefined || importsAnAgendaFile(project);
    if (hasTypedDates && values.typed_in === undefined && summary.value) {
      edits.push(setting("typed_in", summary.value.language));
    }
    // The new language may want other forms of the same characters. What it needs is loaded again.
    if (!isSingleFile()) project = await withoutFonts(project, HOSTED_FONT_PATHS);
  }
  return edited(project, edits);
}

function importsAnAgendaFile({ values }: Project): boolean {
  return importsOf(values).some(({ file }) => /\.toml$/i.test(asText(file)));
}

/** Whether the calendar goes to another country or region, whose own zone the engine then chooses. */
function leavesItsZone({ values }: Project, place: string): boolean {
  const zones = catalog.value.countries.find(({ code }) => code === place.split("-")[0])?.zones;
  return zones !== undefined && (place.includes("-") || !zones.includes(asText(values?.timezone)));
}

/** Turns one of the computed sets on or off. The country's own stay `default` for as long as they can. */
export function showSet(name: string, isShown: boolean): Promise<boolean> {
  return change((project) => {
    const include = project.values?.include;
    const named = include === undefined ? ["default"] : asList(include).filter((set) => set !== "none");
    const inForce = summary.value?.sets ?? [];
    const isOfTheCountry = named.includes("default") && !named.includes(name);
    const before =
      !isShown && isOfTheCountry
        ? [...new Set([...inForce, ...named])].filter((set) => set !== "default")
        : named;
    const sets = [...before.filter((set) => set !== name), ...(isShown ? [name] : [])];
    const edits = [setting("include", sets.join() === "default" ? null : sets)];
    // To name a list is to ask for its days.
    if (name === "name-days" && !isShown) edits.push(setting("name_days", null));
    return edited(project, edits);
  });
}

/** Makes a file the value of a setting such as `cover_picture`, in place of its old one. */
export function chooseFile(key: string, file: File | null): Promise<boolean> {
  return change(async (project) => {
    const old = plainPath(project.values?.[key]);
    // A cover's picture can be one of the months' too.
    const files = old.includes("/") ? new Map(project.files) : withoutPath(project.files, old);
    if (!file) return edited(project, [setting(key, null)], files);
    const path = freePath(files, "", file.name);
    files.set(path, new Blob([await file.arrayBuffer()]));
    return edited(project, [setting(key, path)], files);
  });
}

/** For the import that the message is about, where an import can have the setting; else for the whole calendar. */
export function applyRemedy(message: Message, key: string, text: string): Promise<boolean> {
  const about = settingOf(key);
  const index = about?.suitsAnImport ? message.cause?.import : undefined;
  return change((project) => {
    if (index !== undefined && key === "columns") {
      const [use = "", ...name] = text.split("=");
      return withColumnUse(project, index, [name.join("=")], use);
    }
    let value: Value = text;
    if (about?.shape === "switch") value = text === "true";
    if (about?.shape === "list") value = [...asList(project.values?.[key]), text];
    if (index !== undefined) return edited(project, importKeys(index, { [key]: value }));
    // The order of one's own dates says nothing of a table's.
    const isOfOwnDates = key === "date_order" && message.cause?.event !== undefined;
    return withSetting(project, isOfOwnDates ? "typed_order" : key, value);
  });
}
