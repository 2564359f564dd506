// The licences that must travel with the page, since the single file is passed on by itself.

import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";

import { inWeb, packageFile } from "./paths";

const OWN_FILES = [
  "LICENSE-MIT",
  "LICENSE-APACHE",
  "NOTICE.md",
  "styles/fonts/SourceSans3-LICENSE.md",
  "styles/fonts/SourceSerif4-LICENSE.md",
  "styles/fonts/DejaVu-LICENSE.txt",
  "styles/fonts/NotoEmoji-LICENSE.txt",
  "events/holidays/LICENSE",
  "events/name-days/LICENSE",
  "events/feasts/hijri/LICENSE",
  "locales/countries/LICENSE",
];
const PACKAGES = {
  preact: "LICENSE",
  "@preact/signals": "LICENSE",
  fflate: "LICENSE",
  "idb-keyval": "LICENCE",
  "brotli-dec-wasm": "LICENSE-MIT.txt",
};

export async function notices(): Promise<string> {
  const sections: string[] = [];
  const add = (title: string, text: string): number => sections.push(`=== ${title} ===\n\n${text.trim()}`);
  for (const path of OWN_FILES) add(`agendum: ${path}`, await readFile(inWeb("..", path), "utf8"));
  for (const [name, path] of Object.entries(PACKAGES))
    add(name, await readFile(packageFile(name, path), "utf8"));
  add("The engine's Rust crates", crates().join("\n"));
  return sections.join("\n\n");
}

/** A line for each, with its licence and its source. */
function crates(): string[] {
  const options =
    "tree --locked --package agendum-web --target wasm32-unknown-unknown --edges normal,no-proc-macro --prefix none";
  const tree = execFileSync("cargo", [...options.split(" "), "--format", "{p}: {l} {r}"], {
    cwd: inWeb(),
    encoding: "utf8",
  });
  const lines = tree.split("\n").map((line) => line.replace(" (*)", "").trim());
  return [...new Set(lines)].filter((line) => line !== "" && !line.startsWith("agendum")).sort();
}
