// An event of the form: from its fields to the agenda file, and what the engine takes it to mean.

import { ask, reasonOf } from "../engine/client";
import type { Edit, Message, NextDays, PrintedDay, Table, Value } from "../engine/types";
import { summary } from "../state";
import { dayInWords, pageLanguage } from "../words";
import { freeColor } from "./imports";
import { asTable, asText, edited, eventsOf, importsOf, type Project, setting } from "./project";

/** The keys that the form has fields for. An event keeps its others. */
const TEXT_KEYS = [
  "text",
  "date",
  "until",
  "time",
  "end_time",
  "location",
  "category",
  "since",
  "repeat_from",
  "repeat_until",
  "except",
] as const;
/** These can be lists. Commas and "and" belong to the rules themselves. */
const LIST_KEYS = ["date", "except"];
const LIST_SEPARATOR = ";";

export type TextKey = (typeof TEXT_KEYS)[number];
export type Draft = Record<TextKey, string> & { holy: boolean };

export function draftOf(event: Table): Draft {
  const texts = TEXT_KEYS.map((key) => [key, asText(event[key], `${LIST_SEPARATOR} `)]);
  return { ...(Object.fromEntries(texts) as Record<TextKey, string>), holy: event.holy === true };
}

function valueOf(key: TextKey, typed: string): Value | null {
  const text = typed.trim();
  if (text === "") return null;
  if (key === "since" && /^\d{1,4}$/.test(text)) return Number(text);
  if (!LIST_KEYS.includes(key) || !text.includes(LIST_SEPARATOR)) return text;
  return text
    .split(LIST_SEPARATOR)
    .map((item) => item.trim())
    .filter((item) => item !== "");
}

/**
 * Where an event stands now, since the list can change while a form is open. A new one, or one that is
 * no longer as it was, gets the place after the last.
 */
export function indexOf({ values }: Project, event: Table | undefined): number {
  const events = eventsOf(values);
  const index =
    event && events.includes(event)
      ? events.indexOf(event)
      : events.findIndex((other) => JSON.stringify(other) === JSON.stringify(event));
  return index < 0 ? events.length : index;
}

export async function withoutEvent(project: Project, event: Table): Promise<Project> {
  const index = indexOf(project, event);
  return index < eventsOf(project.values).length
    ? edited(project, [{ path: ["event", index], value: null }])
    : project;
}

/** Only what was changed is written. `index` is that of the event, or the one after the last. */
function editsFor(project: Project, index: number, draft: Draft): Edit[] {
  const values = project.values ?? {};
  const events = eventsOf(values);
  const old = draftOf(events[index] ?? {});
  const edits: Edit[] = index === events.length ? [{ path: ["event", index], value: {} }] : [];
  const set = (key: string, value: Value | null): number =>
    edits.push({ path: ["event", index, key], value });
  for (const key of TEXT_KEYS.filter((key) => draft[key] !== old[key])) set(key, valueOf(key, draft[key]));
  if (draft.holy !== old.holy) set("holy", draft.holy || null);

  // A new category's colour is written down, so that it stays when others come and go.
  const category = draft.category.trim();
  const known = [
    ...Object.keys(asTable(values.category)),
    ...[...events, ...importsOf(values)].map((owner) => asText(owner.category)),
    ...(summary.value?.categories ?? []).map(([name]) => name),
  ];
  if (category !== "" && !known.some((name) => name.toLowerCase() === category.toLowerCase())) {
    edits.push({ path: ["category", category, "color"], value: freeColor(values) });
  }
  return edits;
}

/** The project with the event in it, and the days that it means there; or why it means none. */
export type Reading = { project: Project; next: NextDays } | { error: Message };

async function readIn(project: Project, index: number): Promise<Reading> {
  try {
    return { project, next: await ask("nextDays", [project.text, index], project.files) };
  } catch (thrown) {
    return { error: reasonOf(thrown) };
  }
}

export async function read(project: Project, index: number, draft: Draft): Promise<Reading> {
  // The days can be shown before there is a text.
  const complete = { ...draft, text: draft.text.trim() === "" ? "…" : draft.text };
  const withEvent = await edited(project, editsFor(project, index, complete));
  const reading = await readIn(withEvent, index);
  if (!("error" in reading)) return reading;
  // A fault elsewhere in the project is not this event's, and must not keep it from being saved.
  if (reading.error.cause?.event !== index)
    return {
      project: withEvent,
      next: { days: [], allDays: [], countOnPages: 0, faultCount: 0, messages: [] },
    };

  // People type in their own language, whichever the calendar is printed in.
  for (const language of new Set([pageLanguage.value, navigator.language, summary.value?.language ?? "en"])) {
    const other = await readIn(await edited(withEvent, [setting("typed_in", language)]), index);
    if (!("error" in other) && other.next.faultCount <= (await faultCount(project))) return other;
  }
  return reading;
}

/** How many of the project's parts have errors. */
async function faultCount(project: Project): Promise<number> {
  const reading = await readIn(project, eventsOf(project.values).length);
  return "error" in reading ? 0 : reading.next.faultCount;
}

/**
 * Writes down whether 5/3 has the day or the month first, if the event's days depend on that. Else
 * another country, or a later date such as 25/3, would move the event without a word.
 */
export async function withDateOrder(
  { project, next }: { project: Project; next: NextDays },
  index: number,
): Promise<Project> {
  if ((project.values?.typed_order ?? project.values?.date_order) !== undefined) return project;
  const orders: Project[] = [];
  for (const order of ["dmy", "mdy"]) {
    const reading = await readIn(await edited(project, [setting("typed_order", order)]), index);
    if (!("error" in reading) && reading.next.allDays.join() === next.allDays.join())
      orders.push(reading.project);
  }
  return orders.length === 1 && orders[0] ? orders[0] : project;
}

/** A clicked day as its user would type it, if the engine reads that back as the same day. */
export async function typedDay(project: Project, day: PrintedDay): Promise<string> {
  const inWords = (options: Intl.DateTimeFormatOptions, locale?: string): string =>
    dayInWords(day, options, locale).replace(/\s/g, " ");
  // A calendar for every year prints no date that has one.
  const dates = summary.value?.areForEveryYear
    ? [undefined, "en-GB"].map((locale) => inWords({ day: "numeric", month: "long" }, locale))
    : [inWords({ dateStyle: "long" }), ...day.written];
  for (const date of dates) {
    const reading = await read(project, eventsOf(project.values).length, { ...draftOf({}), date });
    if (!("error" in reading) && reading.next.days[0]?.first.number === day.number) return date;
  }
  return "";
}
