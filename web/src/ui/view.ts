// What is open, and where on the page each setting and each message stands.

import { computed, signal } from "@preact/signals";

import type { Message, PrintedDay } from "../engine/types";
import type { Draft } from "../project/events";
import { takeIn } from "../project/intake";
import { photosOf } from "../project/photos";
import { messages, project, settingOf } from "../state";
import { say } from "../words";

export type Tab = "calendar" | "events" | "photos" | "more";

export type OpenDialog =
  | { name: "event"; index?: number; day?: PrintedDay; category?: string | null }
  | { name: "toml"; line?: number }
  | { name: "downloads" | "booklet" | "paste" | "about" }
  | { name: "question"; text: string; yes: string; no: string; answer: (isYes: boolean) => void };

export const tab = signal<Tab>("calendar");
export const dialog = signal<OpenDialog | null>(null);
/** What was typed for a new event whose form was closed by Escape or a slip. */
export const unsavedDraft = signal<Draft | null>(null);
export const startFailure = signal<Message | null>(null);
/** A wish to the preview. It is an object, so that the same page can be asked for again. */
export const wantedPage = signal<{ index: number } | null>(null);

/** The groups of settings under "More" that are unfolded. Only their fields are drawn. */
export const openGroups = signal<string[]>([]);

export function openGroup(group: string, isOpen: boolean): void {
  openGroups.value = [...openGroups.value.filter((other) => other !== group), ...(isOpen ? [group] : [])];
}

export function askUser(text: string, yes: string, no = say("cancel")): Promise<boolean> {
  return new Promise((answer) => (dialog.value = { name: "question", text, yes, no, answer }));
}

export async function addFiles(files: File[]): Promise<void> {
  const arrival = await takeIn(files, askUser);
  if (arrival === "calendars") tab.value = "events";
  if (arrival === "photos") tab.value = "photos";
}

/** The settings that have a place of their own, and so are not under "More". */
export const TAB_OF_SETTING: Record<string, Tab> = {
  style: "calendar",
  country: "calendar",
  year: "calendar",
  language: "calendar",
  paper: "calendar",
  include: "calendar",
  theme: "calendar",
  accent: "calendar",
  photos: "photos",
  captions: "photos",
  photo_focus: "photos",
  photo_fit: "photos",
};

/** `id` is that of an element. */
export interface Place {
  tab: Tab;
  id: string;
  group?: string;
}

export function placeOfSetting(key: string): Place | null {
  if (key === "columns" || key === "encoding") {
    if (project.value.values?.[key] === undefined) return { tab: "events", id: "files" };
  }
  const group = settingOf(key)?.group;
  const ownTab = TAB_OF_SETTING[key];
  if (ownTab) return { tab: ownTab, id: `setting-${key}` };
  return group ? { tab: "more", id: `setting-${key}`, group } : null;
}

export function asksForRegion({ remedies }: Message): boolean {
  return remedies.some(([key]) => key === "country");
}

/** Null for a message about the whole calendar. */
export function placeOf(message: Message): Place | null {
  const { cause, text, isAboutAFont } = message;
  if (cause?.setting !== undefined) return placeOfSetting(cause.setting);
  // Missing letters are found in one event, but the remedy is for all.
  if (isAboutAFont) return null;
  if (cause?.import !== undefined) return { tab: "events", id: `import-${cause.import}` };
  if (cause?.event !== undefined) return { tab: "events", id: `event-${cause.event}` };
  if (asksForRegion(message)) return placeOfSetting("country");
  const photo = photosOf(project.value).findIndex(({ path }) => text.includes(`\`${path}\``));
  return photo < 0 ? null : { tab: "photos", id: `photo-${photo}` };
}

export const placedMessages = computed(() =>
  messages.value.map((message) => ({ message, place: placeOf(message) })),
);

/** Opens what hides the place, and moves the focus there. */
export function reveal(place: Place): void {
  dialog.value = null;
  tab.value = place.tab;
  if (place.group) openGroup(place.group, true);
  // By then the tab is drawn.
  requestAnimationFrame(() => {
    const element = document.getElementById(place.id);
    element?.scrollIntoView({ block: "center" });
    const control =
      element?.querySelector<HTMLElement>("[data-first] select") ??
      element?.querySelector<HTMLElement>("input, select, textarea, button");
    control?.focus({ preventScroll: true });
  });
}
