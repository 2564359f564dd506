// Runs the engine beside the page, so that the page answers while it works. client.ts is the other end.

import startBrotli, { decompress } from "brotli-dec-wasm/web";
import brotliModule from "brotli-dec-wasm/web/bg.wasm";

import startModule, * as library from "../../generated/engine";
import { fromBase85 } from "./base85";
import { withJoinedGlyphs } from "./joined-glyphs";
import type { Calls, Drawing, Message, Packed, Reply, Report, Request } from "./types";

type UntypedCalls = { [Name in keyof Calls]: (...parameters: Parameters<Calls[Name]>) => unknown };

let calls: UntypedCalls | undefined;

async function start(packed: Packed, timeZone: string, locale: string): Promise<UntypedCalls> {
  await startBrotli({ module_or_path: brotliModule });
  await startModule({ module_or_path: decompress(typeof packed === "string" ? fromBase85(packed) : packed) });
  const engine = new library.Engine(timeZone, locale);
  const page = (index: number): Drawing | null => {
    const drawing = engine.page(index) as Drawing | null;
    return drawing && { ...drawing, svg: withJoinedGlyphs(drawing.svg) };
  };
  return {
    setFile: engine.set_file.bind(engine),
    layOut: (text, wanted) => {
      const report = engine.lay_out(text) as Report;
      if (report.summary)
        report.summary.drawings = Object.fromEntries(wanted.map((index) => [index, page(index)]));
      return report;
    },
    page,
    ownEventsOn: engine.own_events_on.bind(engine),
    export: engine.export.bind(engine),
    nextDays: engine.next_days.bind(engine),
    inspect: engine.inspect.bind(engine),
    catalog: library.catalog,
    regions: library.regions,
    outline: library.outline,
    edit: (before, edits) => {
      const text = library.edit(before, edits) as string;
      return { text, values: library.outline(text) as unknown };
    },
    decode: library.decode,
    unzip: library.unzip,
  };
}

async function replyTo(request: Request): Promise<Reply> {
  try {
    if (request.call === "start") {
      calls = await start(request.packed, request.timeZone, request.locale);
      return { result: undefined };
    }
    const call = calls?.[request.call] as (...parameters: unknown[]) => unknown;
    return { result: call(...request.parameters) };
  } catch (thrown) {
    return thrown instanceof Error ? { crash: String(thrown) } : { refusal: thrown as Message };
  }
}

addEventListener("message", (event: MessageEvent<Request>) => {
  void replyTo(event.data).then((reply) => postMessage(reply));
});
