// Writes web/dist from web/src and the engine in web/generated. web/build runs it.

import { createHash } from "node:crypto";
import { copyFile, mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants } from "node:zlib";

import * as esbuild from "esbuild";

import { toBase85 } from "../src/engine/base85";
import { FONT_PACKS, pathOf, weightsOf } from "../src/project/font-packs";
import { notices } from "./notices";
import { inWeb, packageFile } from "./paths";
import { stylePictures } from "./style-pictures";

const LARGEST_SINGLE_FILE_BYTES = 10_000_000;
/** The highest takes three times as long, for little more. */
const BROTLI_QUALITY = 10;
const BROTLI_WINDOW_BITS = 24;
/** WebKit takes seconds to parse one element of many megabytes, so the engine's text is cut up. */
const PIECE_LENGTH = 100_000;
/** The page's own type: Source Sans 3, as in the calendars. Other scripts are in the system's. */
const TYPE_WEIGHTS = [300, 400, 600];
const TYPE_SUBSETS = ["latin", "latin-ext"];

function hashOf(data: string | Uint8Array, encoding: "hex" | "base64"): string {
  return createHash("sha256").update(data).digest(encoding);
}

/** Its name changes with its content, so that a browser never pairs a new page with an old engine. */
async function packedEngine(module: Uint8Array): Promise<{ name: string; bytes: Uint8Array }> {
  const name = `engine-${hashOf(module, "hex").slice(0, 12)}.bin`;
  // Packing takes a minute, so the last result is kept.
  const folder = inWeb("generated/packed");
  const kept = await readFile(join(folder, name)).catch(() => null);
  if (kept) return { name, bytes: kept };
  const params = {
    [constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY,
    [constants.BROTLI_PARAM_LGWIN]: BROTLI_WINDOW_BITS,
  };
  const bytes = await promisify(brotliCompress)(module, { params });
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder);
  await writeFile(join(folder, "unfinished"), bytes);
  await rename(join(folder, "unfinished"), join(folder, name));
  return { name, bytes };
}

async function bundled(entry: string, constants: Record<string, unknown> = {}): Promise<string> {
  const { outputFiles } = await esbuild.build({
    entryPoints: [inWeb(entry)],
    bundle: true,
    minify: true,
    write: false,
    format: "iife",
    target: "es2022",
    loader: { ".wasm": "binary" },
    define: Object.fromEntries(
      Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
    ),
    // The decoder would look for its module beside its script, were it not given it.
    logOverride: { "empty-import-meta": "silent" },
  });
  return outputFiles.map(({ text }) => text).join("");
}

async function words(): Promise<Record<string, unknown>> {
  const all: Record<string, unknown> = {};
  for (const name of await readdir(inWeb("words"))) {
    if (name.endsWith(".json"))
      all[basename(name, ".json")] = JSON.parse(await readFile(inWeb("words", name), "utf8"));
  }
  return all;
}

async function typeFaces(): Promise<string> {
  const file = (path: string): Promise<Buffer> => readFile(packageFile("@fontsource/source-sans-3", path));
  const ranges = JSON.parse((await file("unicode.json")).toString()) as Record<string, string>;
  let css = "";
  for (const weight of TYPE_WEIGHTS) {
    for (const subset of TYPE_SUBSETS) {
      const font = (await file(`files/source-sans-3-${subset}-${weight}-normal.woff2`)).toString("base64");
      css += `@font-face{font-family:"Source Sans 3";font-weight:${weight};unicode-range:${ranges[subset]};`;
      css += `src:url(data:font/woff2;base64,${font})}`;
    }
  }
  return css;
}

/** `connections` is where the page may load from: its own folder, or nowhere. */
function policy(script: string, css: string, connections: "'self'" | "'none'"): string {
  return [
    "default-src 'none'",
    `script-src 'sha256-${hashOf(script, "base64")}' 'wasm-unsafe-eval'`,
    `style-src 'sha256-${hashOf(css, "base64")}'`,
    `connect-src ${connections}`,
    "worker-src blob:",
    "img-src data: blob:",
    "font-src data:",
    "form-action 'none'",
    "base-uri 'none'",
  ].join("; ");
}

function engineElement(text: string): string {
  let pieces = "";
  for (let start = 0; start < text.length; start += PIECE_LENGTH)
    pieces += `<script type="text/plain">${text.slice(start, start + PIECE_LENGTH)}</script>`;
  return `<div id="engine" hidden>${pieces}</div>`;
}

async function copyFonts(dist: string): Promise<void> {
  await mkdir(join(dist, "fonts"));
  for (const pack of FONT_PACKS) {
    const source = `@expo-google-fonts/noto-sans-${pack.name.toLowerCase()}`;
    for (const weight of weightsOf(pack)) {
      const cut = `${weight === "Bold" ? 700 : 400}${weight}`;
      await copyFile(
        packageFile(source, `${cut}/NotoSans${pack.name}_${cut}.ttf`),
        join(dist, pathOf(pack, weight)),
      );
    }
    await copyFile(packageFile(source, "LICENSE_FONT"), join(dist, `fonts/NotoSans${pack.name}-LICENSE.txt`));
  }
}

const module = await readFile(inWeb("generated/engine_bg.wasm"));
const [engine, pictures] = await Promise.all([packedEngine(module), stylePictures(module)]);
const script = await bundled("src/main.tsx", {
  WORDS: await words(),
  STYLE_PICTURES: pictures,
  WORKER_SCRIPT: await bundled("src/engine/worker.ts"),
  ENGINE_FILE: engine.name,
  NOTICES: await notices(),
});
// Within a script element, these would change where HTML takes it to end.
if (/<!--|<\/?script/i.test(script)) throw new Error("the script holds an HTML comment or a script tag");
const css = (await typeFaces()) + (await bundled("src/styles/all.css"));
const template = await readFile(inWeb("src/page.html"), "utf8");

function page(engineText: string | null): string {
  const parts: Record<string, string> = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy(script, css, engineText ? "'none'" : "'self'")}" />`,
    style: `<style>${css}</style>`,
    engine: engineText ? engineElement(engineText) : "",
    script: `<script>${script}</script>`,
  };
  return template.replace(/<!-- (\w+) -->/g, (_, name: string) => parts[name] ?? "");
}

const singleFile = Buffer.from(page(toBase85(engine.bytes)));
if (singleFile.length >= LARGEST_SINGLE_FILE_BYTES) {
  throw new Error(
    `agendum.html would have ${singleFile.length} bytes, and must stay under ${LARGEST_SINGLE_FILE_BYTES}`,
  );
}
const dist = inWeb("dist");
await rm(dist, { recursive: true, force: true });
await mkdir(dist);
await writeFile(join(dist, "agendum.html"), singleFile);
await writeFile(join(dist, "index.html"), page(null));
await writeFile(join(dist, engine.name), engine.bytes);
await copyFonts(dist);
console.log(`web/dist/agendum.html: ${(singleFile.length / 1e6).toFixed(2)} MB`);
