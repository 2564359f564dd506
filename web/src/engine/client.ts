// Asks the engine one thing at a time, and starts it anew when it crashes or does not answer.

import { say } from "../words";
import type { Calls, Message, Packed, Reply, Request, Report } from "./types";

/** The largest calendars that people print take a few seconds on a phone. */
const TIME_LIMIT_SECONDS = 30;

export type Files = ReadonlyMap<string, Blob>;

export async function bytesOf(source: Blob | Response): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await source.arrayBuffer());
}

/** Something that could not be done, with what to tell the user. */
export class Failure extends Error {
  constructor(readonly reason: Message) {
    super(reason.text);
  }

  static saying(text: string, ...hints: string[]): Failure {
    return new Failure({
      severity: "error",
      text,
      hints,
      remedies: [],
      isAboutAFont: false,
      place: null,
      cause: null,
      isOwn: true,
    });
  }
}

export function reasonOf(thrown: unknown): Message {
  return (thrown instanceof Failure ? thrown : Failure.saying(say("error.unexpected"), String(thrown)))
    .reason;
}

/** Whether this is the single file, which holds its engine and can load nothing. */
export function isSingleFile(): boolean {
  return document.getElementById("engine") !== null;
}

async function loadPacked(): Promise<Packed> {
  const text = document.getElementById("engine")?.textContent;
  if (text) return text;
  const response = await fetch(ENGINE_FILE).catch(() => null);
  if (!response?.ok) {
    throw Failure.saying(say(location.protocol === "file:" ? "error.folderNeedsHost" : "error.noEngine"));
  }
  return bytesOf(response);
}

/** One life of the worker. */
class Session {
  // A worker from a blob has the page's Content Security Policy. One from an address would have none.
  private readonly script = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));
  private readonly worker = new Worker(this.script);
  private files: Files = new Map();
  hasEnded = false;
  hasPages = false;

  ask(request: Request): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const end = (failure: Failure): void => {
        clearTimeout(timer);
        this.hasEnded = true;
        this.worker.terminate();
        URL.revokeObjectURL(this.script);
        reject(new Failure({ ...failure.reason, hasStoppedTheEngine: true }));
      };
      const crash = (detail: string): void =>
        end(Failure.saying(say(request.call === "start" ? "error.oldBrowser" : "error.crash"), detail));
      const timer = setTimeout(
        () => end(Failure.saying(say("error.runaway", { seconds: TIME_LIMIT_SECONDS }))),
        TIME_LIMIT_SECONDS * 1000,
      );
      this.worker.onerror = (event) => crash(event.message);
      this.worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
        clearTimeout(timer);
        if ("crash" in reply) crash(reply.crash);
        else if ("refusal" in reply) reject(new Failure(reply.refusal));
        else resolve(reply.result);
      };
      this.worker.postMessage(request);
    });
  }

  /** Sends only what has changed, since a project can hold a year's photographs. */
  async use(files: Files): Promise<void> {
    for (const path of new Set([...this.files.keys(), ...files.keys()])) {
      const blob = files.get(path);
      if (blob !== this.files.get(path)) {
        const bytes = blob && (await bytesOf(blob));
        await this.ask({ call: "setFile", parameters: [path, bytes] });
      }
    }
    this.files = files;
  }

  async layOut(text: string, files: Files, wanted: number[]): Promise<Report> {
    await this.use(files);
    const report = (await this.ask({ call: "layOut", parameters: [text, wanted] })) as Report;
    this.hasPages ||= report.summary !== null;
    return report;
  }
}

let packed: Packed | undefined;
let session: Session | undefined;
/** What the preview shows. A new session makes those pages again when they are asked for. */
let shown: { text: string; files: Files } | undefined;
let lastTurn: Promise<unknown> = Promise.resolve();

/** Runs `work` after all earlier work, so that the time limit counts only its own. */
function inTurn<T>(work: (session: Session) => Promise<T>): Promise<T> {
  const turn = lastTurn.then(async () => {
    if (!session || session.hasEnded) {
      packed ??= await loadPacked();
      session = new Session();
      const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
      await session.ask({ call: "start", packed, timeZone, locale: navigator.language });
    }
    return work(session);
  });
  lastTurn = turn.catch(() => undefined);
  return turn;
}

const CALLS_ABOUT_THE_PAGES: (keyof Calls)[] = ["page", "ownEventsOn", "nextDays"];

/** Calls the engine, with these files if the call reads any. */
export function ask<Name extends Exclude<keyof Calls, "layOut">>(
  call: Name,
  parameters: Parameters<Calls[Name]>,
  files?: Files,
): Promise<ReturnType<Calls[Name]>> {
  return inTurn(async (session) => {
    if (shown && !session.hasPages && CALLS_ABOUT_THE_PAGES.includes(call)) {
      await session.layOut(shown.text, shown.files, []);
    }
    if (files) await session.use(files);
    return (await session.ask({ call, parameters })) as ReturnType<Calls[Name]>;
  });
}

export function layOut(text: string, files: Files, wanted: number[] = []): Promise<Report> {
  return inTurn(async (session) => {
    const report = await session.layOut(text, files, wanted);
    if (report.summary) shown = { text, files };
    return report;
  });
}
