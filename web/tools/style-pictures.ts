// A small picture of each built-in style, drawn by the engine itself, so that a new style needs none made.

import { readFile } from "node:fs/promises";

import sharp from "sharp";

import { catalog, Engine, initSync } from "../generated/engine";
import type { Catalog, Drawing, Report, Summary } from "../src/engine/types";
import { inWeb } from "./paths";

/** Twice the size at which they are shown. */
const PICTURE_PIXELS = { width: 170, height: 150 };
const WEBP_QUALITY = 80;
/** Thin lines fade when they are made so small. This darkens them, and leaves white as it is. */
const CONTRAST = 1.3;
/** A day of the example that has events around it. */
const SHOWN_DAY = "2027-03-23";
const LANDSCAPE = `<svg xmlns="http://www.w3.org/2000/svg" width="1600" height="1100">
  <path d="M0 0h1600v1100H0z" fill="#bcd6e8"/><circle cx="1180" cy="330" r="130" fill="#f6dc8c"/>
  <path d="M0 760 420 340l360 380 240-200 580 380v200H0z" fill="#5f7f9b"/>
  <path d="M0 860q500-190 1600 40v200H0z" fill="#4f8455"/></svg>`;

export async function stylePictures(module: Uint8Array): Promise<Record<string, string>> {
  initSync({ module });
  const engine = new Engine("UTC", "en");
  engine.set_file("example.toml", await readFile(inWeb("../events/family.toml")));
  engine.set_file("photos/1.jpg", await sharp(Buffer.from(LANDSCAPE)).jpeg().toBuffer());
  const pictures: Record<string, string> = {};
  for (const style of (catalog() as Catalog).settings.find(({ key }) => key === "style")?.values ?? []) {
    const period = style === "perpetual" ? "year = 2027" : "from = 2027-01-01\nto = 2027-12-31";
    const text = `style = "${style}"\n${period}\ncountry = "GB-ENG"\nphotos = "photos"\nimport = "example.toml"`;
    const { summary, messages } = engine.lay_out(text) as Report;
    if (!summary) throw new Error(`the style ${style} gives no pages: ${messages.at(-1)?.text}`);
    const pages = shownPages(engine, summary).map((index) => (engine.page(index) as Drawing).svg);
    pictures[style] = `data:image/webp;base64,${(await sideBySide(pages)).toString("base64")}`;
  }
  return pictures;
}

/** The page on which the day has the most room, with the one that faces it. */
function shownPages(engine: Engine, { pages, areFacing, bookmarks }: Summary): number[] {
  const march = bookmarks.length < 3 ? 0 : (bookmarks[2]?.[1] ?? 0);
  const april = bookmarks[3]?.[1] ?? pages.length;
  let best = { index: march, room: 0 };
  for (let index = march; index < april; index++) {
    for (const { day, area } of (engine.page(index) as Drawing).days) {
      if (day.written[0] === SHOWN_DAY && area[2] * area[3] > best.room)
        best = { index, room: area[2] * area[3] };
    }
  }
  const left = best.index - 1 + (best.index % 2);
  return areFacing && left > 0 && left + 1 < pages.length ? [left, left + 1] : [best.index];
}

async function sideBySide(svgs: string[]): Promise<Buffer> {
  const pages = await Promise.all(svgs.map((svg) => sharp(Buffer.from(svg)).png().toBuffer()));
  const spread =
    pages.length > 1
      ? await sharp(pages, { join: { across: 2, shim: 4, background: "#bdbdbd" } })
          .png()
          .toBuffer()
      : pages[0];
  return sharp(spread)
    .resize({ ...PICTURE_PIXELS, fit: "inside" })
    .linear(CONTRAST, 255 * (1 - CONTRAST))
    .webp({ quality: WEBP_QUALITY })
    .toBuffer();
}
