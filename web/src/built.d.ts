// What tools/build-page.ts puts into the page.

/** The files of `words/`, by their language tags. */
declare const WORDS: Record<string, Record<string, string>>;
/** A data address for each built-in style. */
declare const STYLE_PICTURES: Record<string, string>;
/** The script that src/engine/worker.ts becomes. */
declare const WORKER_SCRIPT: string;
/** The packed engine's file, in the hosted folder. */
declare const ENGINE_FILE: string;
/** The licences of all that the page holds. */
declare const NOTICES: string;

declare module "brotli-dec-wasm/web/bg.wasm" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
