// Keeps the project in the browser's IndexedDB: the bytes of each file, under `project/` and its path.
//
// Those are the files of the project's zip. What was stored must open in every later release, so the names
// and the form here do not change. tests/storage.spec.ts holds them. They are bytes, since Safari's private
// windows store no blobs.

import { clear, createStore, entries, get, keys, promisifyRequest, set } from "idb-keyval";

import type { Files } from "../engine/client";
import { AGENDA_FILE, type Project, projectOf } from "./project";

const store = createStore("agendum", "kept");
const FILE_KEY_START = "project/";
const LANGUAGE_KEY = "language";

/** Tells the page's other tabs, which would else write their older project over this one. */
const otherTabs = new BroadcastChannel("agendum");

/** As last read or written. A year's photographs are not written again with each change. */
let storedFiles: Files = new Map();

function pathOf(key: string): string | null {
  return key.startsWith(FILE_KEY_START) ? key.slice(FILE_KEY_START.length) : null;
}

export async function loadProject(): Promise<Project | null> {
  const files = new Map<string, Blob>();
  for (const [key, bytes] of await entries<string, ArrayBuffer>(store)) {
    const path = pathOf(key);
    if (path !== null) files.set(path, new Blob([bytes]));
  }
  const agendaFile = files.get(AGENDA_FILE);
  files.delete(AGENDA_FILE);
  storedFiles = files;
  return agendaFile ? projectOf(await agendaFile.text(), files) : null;
}

export async function saveProject({ text, files }: Project): Promise<void> {
  // The browser may have cleared its storage while the page was open.
  const storedPaths = (await keys<string>(store)).flatMap((key) => pathOf(key) ?? []);
  const changed = new Map([[AGENDA_FILE, await new Blob([text]).arrayBuffer()]]);
  for (const [path, blob] of files) {
    const isStored = blob === storedFiles.get(path) && storedPaths.includes(path);
    if (!isStored) changed.set(path, await blob.arrayBuffer());
  }
  // One transaction, so that all of it is kept or none.
  await store("readwrite", (records) => {
    for (const path of storedPaths.filter((path) => !files.has(path))) records.delete(FILE_KEY_START + path);
    for (const [path, bytes] of changed) records.put(bytes, FILE_KEY_START + path);
    return promisifyRequest(records.transaction);
  });
  storedFiles = files;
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
