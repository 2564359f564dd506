// The page's own words, in the language of whoever reads it. They are the files of `words/`.

import { signal } from "@preact/signals";

import type english from "../words/en.json";
import type { Day, Occurrence } from "./engine/types";

type Key = keyof typeof english;
/** `files.count` for `files.count.one` and `files.count.other`. */
type CountedKey = Key extends infer Each ? (Each extends `${infer Start}.other` ? Start : never) : never;
type Fillings = Record<string, string | number>;

export const pageLanguages = Object.keys(WORDS);

export function browsersLanguage(): string {
  const wishes = navigator.languages.flatMap((tag) => [tag, tag.split("-")[0] ?? tag]);
  return wishes.find((tag) => pageLanguages.includes(tag)) ?? "en";
}

export const pageLanguage = signal(browsersLanguage());

/** For a key that is put together from the engine's names, and so may have no words yet. */
export function lookUp(key: string, fillings: Fillings = {}): string | undefined {
  const words = WORDS[pageLanguage.value]?.[key] ?? WORDS.en?.[key];
  return words?.replace(/\{(\w+)\}/g, (whole, name: string) => String(fillings[name] ?? whole));
}

export function say(key: Key, fillings?: Fillings): string {
  return lookUp(key, fillings) ?? key;
}

export function counted(key: CountedKey, count: number, fillings?: Fillings): string {
  const form = new Intl.PluralRules(pageLanguage.value).select(count);
  const all = { ...fillings, count: count.toLocaleString(pageLanguage.value) };
  return lookUp(`${key}.${form}`, all) ?? say(`${key}.other`, all);
}

/** The browser's form of the page's language, so that English dates are British in Britain. */
function localeOfDates(): string {
  return navigator.languages.find((tag) => tag.split("-")[0] === pageLanguage.value) ?? pageLanguage.value;
}

export function settingName(key: string): string {
  return lookUp(`setting.${key}`) ?? key.replaceAll("_", " ");
}

const WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

/** What one of the engine's values for a setting is called. */
export function valueName(key: string, value: string): string {
  const own = lookUp(`value.${key === "booklet" ? "paper" : key}.${value}`) ?? lookUp(`value.${value}`);
  if (own !== undefined) return own;
  if (key === "language") return languageName(value, pageLanguage.value);
  if (WEEKDAYS.includes(value)) {
    // 1 January 2024 was a Monday.
    return dayInWords(
      { number: 0, year: 2024, month: 1, day: 1 + WEEKDAYS.indexOf(value) },
      { weekday: "long" },
    );
  }
  return value;
}

/** They are slow to make, and a list of languages needs dozens of names. */
const languageNames = new Map<string, Intl.DisplayNames>();

export function languageName(tag: string, inLanguage: string): string {
  try {
    const names =
      languageNames.get(inLanguage) ??
      new Intl.DisplayNames(inLanguage, { type: "language", languageDisplay: "standard" });
    languageNames.set(inLanguage, names);
    const name = names.of(tag) ?? tag;
    return name.charAt(0).toLocaleUpperCase(inLanguage) + name.slice(1);
  } catch {
    // An agenda file can name a language in ways that are no tag.
    return tag;
  }
}

function instantOf({ year, month, day }: Day): Date {
  const instant = new Date(0);
  instant.setUTCFullYear(year, month - 1, day);
  return instant;
}

/** These are slow to make too. */
const formats = new Map<string, Intl.DateTimeFormat>();

function formatOf(options: Intl.DateTimeFormatOptions, locale = localeOfDates()): Intl.DateTimeFormat {
  const key = JSON.stringify([locale, options]);
  const format =
    formats.get(key) ?? new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC", calendar: "gregory" });
  formats.set(key, format);
  return format;
}

export function dayInWords(day: Day, options: Intl.DateTimeFormatOptions, locale?: string): string {
  return formatOf(options, locale).format(instantOf(day));
}

export function periodInWords(first: Day, last: Day): string {
  return formatOf({ dateStyle: "medium" }).formatRange(instantOf(first), instantOf(last));
}

export function occurrenceInWords({ first, last, time }: Occurrence): string {
  const format = formatOf({ weekday: "short", day: "numeric", month: "long", year: "numeric" });
  const days = format.formatRange(instantOf(first), instantOf(last));
  return time ? `${days}, ${formatOf({ timeStyle: "short" }).format(Date.UTC(1970, 0, 1, ...time))}` : days;
}
