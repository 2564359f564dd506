// The page's state: the project with its history, and what the engine has made of it.
//
// Every change goes through `change`. It is stored at once, and laid out as soon as the engine is free.

import { batch, computed, signal } from "@preact/signals";

import { ask, Failure, isSingleFile, layOut, reasonOf } from "./engine/client";
import type { Catalog, Message, Setting, Summary } from "./engine/types";
import { fetchFont, wantedFont, withFonts } from "./project/fonts";
import { asText, type Project } from "./project/project";
import { starter } from "./project/starter";
import * as storage from "./project/storage";
import { browsersLanguage, pageLanguage, pageLanguages, say } from "./words";

const MOST_UNDO_STEPS = 200;

export const catalog = signal<Catalog>({
  settings: [],
  countries: [],
  colors: [],
  defaultStyle: "",
  usesOfSeveralColumns: [],
});
export const project = signal<Project>({ text: "", files: new Map(), values: {} });
export const values = computed(() => project.value.values ?? {});
export const style = computed(() => asText(values.value.style) || catalog.value.defaultStyle);
/** The last pages that could be made. Null until there are any. */
export const summary = signal<Summary | null>(null);
/** The style of those pages. */
export const shownStyle = signal("");
/** The indices of those that the preview shows, and so will want first of the next layout. */
export const pagesInView = signal([0]);
export const messages = signal<Message[]>([]);
/** Whether the pages are those of an earlier project, since this one gives none. */
export const isPreviewOld = signal(false);
export const isLayingOut = signal(false);
export const isLoadingFont = signal(false);
export const isUnsaved = signal(false);
/** A word on what was just done, or could not be done. */
export const notice = signal<
  { text: string; canUndo?: boolean } | { failure: Message; lead?: string } | null
>(null);
export const past = signal<Project[]>([]);
export const future = signal<Project[]>([]);

export function settingOf(key: string): Setting | undefined {
  return catalog.value.settings.find((setting) => setting.key === key);
}

export function report(thrown: unknown): void {
  notice.value = { failure: reasonOf(thrown) };
}

/** What could not be read this time may be there the next, so nothing is written over it. */
let isStorageUnread = false;

export async function start(): Promise<void> {
  const tables = ask("catalog", []);
  const tag = await storage.loadPageLanguage().catch(() => undefined);
  if (tag && pageLanguages.includes(tag)) pageLanguage.value = tag;
  catalog.value = await tables;
  // A browser may refuse all storage. The page works without, and says so at the first change.
  const stored = await storage.loadProject().catch((thrown: unknown) => {
    if (thrown instanceof Failure) throw thrown;
    isStorageUnread = true;
    return null;
  });
  show(stored ?? (await starter(catalog.value)));
  storage.onChangeInOtherTab(() => void inOrder(followOtherTab));
}

let lastChange: Promise<unknown> = Promise.resolve();
let lastLayout: Promise<void> = Promise.resolve();
let lastStep: string | undefined;

/** Each change starts from the result of the one before. Resolves to whether it succeeded. */
function inOrder(work: () => Promise<void> | void): Promise<boolean> {
  const done = lastChange.then(work).then(
    () => true,
    (thrown: unknown) => {
      report(thrown);
      return false;
    },
  );
  lastChange = done;
  return done;
}

interface ChangeOptions {
  /** Changes that follow each other under one name are undone together, as those of typing are. */
  step?: string;
  /** What to say when it is done. */
  saying?: string;
}

export function change(
  make: (project: Project) => Promise<Project>,
  { step, saying }: ChangeOptions = {},
): Promise<boolean> {
  return inOrder(async () => {
    const before = project.value;
    const after = await make(before);
    if (after.text === before.text && after.files === before.files) return;
    batch(() => {
      if (step === undefined || step !== lastStep)
        past.value = [...past.value, before].slice(-MOST_UNDO_STEPS);
      future.value = [];
      notice.value = saying === undefined ? null : { text: saying, canUndo: true };
      keep(after);
    });
    lastStep = step;
  });
}

function travel(from: typeof past, to: typeof past): Promise<boolean> {
  return inOrder(() => {
    const target = from.value.at(-1);
    if (!target) return;
    lastStep = undefined;
    batch(() => {
      from.value = from.value.slice(0, -1);
      to.value = [...to.value, project.value];
      notice.value = null;
      keep(target);
    });
  });
}

export const undo = (): Promise<boolean> => travel(past, future);
export const redo = (): Promise<boolean> => travel(future, past);

/** Leaves nothing of the user's: not in the browser's storage, nor to undo. */
export function eraseEverything(): Promise<boolean> {
  return inOrder(async () => {
    await lastSave;
    await storage.clearStorage();
    isStorageUnread = false;
    pageLanguage.value = browsersLanguage();
    await startAfresh();
    notice.value = { text: say("erase.done") };
  });
}

async function startAfresh(): Promise<void> {
  const fresh = await starter(catalog.value);
  batch(() => {
    past.value = [];
    future.value = [];
    isUnsaved.value = false;
    show(fresh);
  });
  lastStep = undefined;
}

async function followOtherTab(): Promise<void> {
  const stored = await storage.loadProject();
  if (!stored) return startAfresh();
  past.value = [...past.value, project.value].slice(-MOST_UNDO_STEPS);
  lastStep = undefined;
  show(stored);
}

let lastSave: Promise<void> = Promise.resolve();
/** How many saves are under way. To leave the page now could lose them. */
export const savesUnderWay = signal(0);

function keep(next: Project): void {
  show(next);
  savesUnderWay.value++;
  lastSave = lastSave.then(async () => {
    // Only the latest is worth writing.
    if (savesUnderWay.value === 1) {
      isUnsaved.value =
        isStorageUnread ||
        (await storage.saveProject(project.value).then(
          () => false,
          () => true,
        ));
    }
    savesUnderWay.value--;
  });
}

function show(next: Project): void {
  project.value = next;
  layOutAgain();
}

export function layOutAgain(): void {
  const wanted = project.value;
  isLayingOut.value = true;
  lastLayout = lastLayout.then(async () => {
    // Only the latest is worth laying out.
    if (wanted === project.value) await makePages(wanted).catch(report);
    if (wanted === project.value) isLayingOut.value = false;
  });
}

async function makePages(wanted: Project): Promise<void> {
  const result = await layOut(wanted.text, wanted.files, pagesInView.peek()).catch((thrown: unknown) => ({
    summary: null,
    messages: [reasonOf(thrown)],
  }));
  let pages = result.summary ?? summary.value;
  if (!pages) {
    const standIn = await starter(catalog.value);
    // Without a language, since the browser's may be one that the engine refuses.
    pages = (await layOut(standIn.text.replace(/^language.*/m, ""), standIn.files)).summary;
  }
  batch(() => {
    summary.value = pages;
    if (result.summary) shownStyle.value = asText(wanted.values?.style);
    messages.value = result.messages;
    isPreviewOld.value = result.summary === null;
  });
  if (result.summary && !isSingleFile()) loadFont(wanted, result.summary);
}

let fontUnderWay: Promise<unknown> = Promise.resolve();

/** It is no step of the user's, so undo passes over it. */
function loadFont(wanted: Project, pages: Summary): void {
  const pack = wantedFont(wanted, pages);
  if (!pack || isLoadingFont.value) return;
  isLoadingFont.value = true;
  fontUnderWay = fetchFont(pack)
    .then((fonts) =>
      inOrder(async () => {
        isLoadingFont.value = false;
        // A later project may want another font, or none.
        if (project.value === wanted) show(await withFonts(wanted, fonts));
        else layOutAgain();
      }),
    )
    .catch((thrown: unknown) => {
      isLoadingFont.value = false;
      report(thrown);
    });
}

/** Resolves when every change so far is laid out, with its fonts. */
export async function settled(): Promise<void> {
  do {
    await lastChange;
    await lastLayout;
    await fontUnderWay;
  } while (isLayingOut.value || isLoadingFont.value);
}
