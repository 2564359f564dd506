// Keeps the project in the browser's IndexedDB, as one record of its files by their paths.
//
// That is the form of the project's zip. What was stored must open in every later release, so the names
// and the form here do not change. tests/storage.spec.ts holds them.

import { clear, createStore, get, set } from "idb-keyval";

import { AGENDA_FILE, type Project, projectOf } from "./project";

const store = createStore("agendum", "kept");
const PROJECT_KEY = "project";
const LANGUAGE_KEY = "language";

/** Tells the page's other tabs, which would else write their older project over this one. */
const otherTabs = new BroadcastChannel("agendum");

export async function loadProject(): Promise<Project | null> {
  const record = await get<Record<string, Blob>>(PROJECT_KEY, store);
  if (!record) return null;
  const files = new Map<string, Blob>();
  // A stored blob can vanish once its record is replaced, and undo may need it after that.
  for (const [path, blob] of Object.entries(record)) files.set(path, new Blob([await blob.arrayBuffer()]));
  const text = (await files.get(AGENDA_FILE)?.text()) ?? "";
  files.delete(AGENDA_FILE);
  return projectOf(text, files);
}

export async function saveProject({ text, files }: Project): Promise<void> {
  await set(PROJECT_KEY, { ...Object.fromEntries(files), [AGENDA_FILE]: new Blob([text]) }, store);
  otherTabs.postMessage(null);
}

export async function loadPageLanguage(): Promise<string | undefined> {
  return get<string>(LANGUAGE_KEY, store);
}

export async function savePageLanguage(tag: string): Promise<void> {
  return set(LANGUAGE_KEY, tag, store);
}

export async function clearStorage(): Promise<void> {
  await clear(store);
  otherTabs.postMessage(null);
}

export function onChangeInOtherTab(listener: () => void): void {
  otherTabs.addEventListener("message", listener);
}
