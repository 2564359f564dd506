// What the page's results are held against: the command line, poppler, and files that the tests make.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";

import { zipSync } from "fflate";
import sharp from "sharp";

import { inWeb } from "../tools/paths";

export interface Upload {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

export function file(name: string, content: string | Uint8Array): Upload {
  return { name, mimeType: "", buffer: Buffer.from(content) };
}

export function samplePath(path: string) {
  return inWeb("../tests/samples", path);
}

export function sample(path: string) {
  return file(basename(path), readFileSync(samplePath(path)));
}

export function zip(name: string, files: Upload[]) {
  return file(name, zipSync(Object.fromEntries(files.map((each) => [each.name, each.buffer]))));
}

export function calendar(name: string, events: [date: string, text: string][]) {
  const lines = events.map(
    ([date, text], index) =>
      `BEGIN:VEVENT\nUID:${name}${index}\nDTSTART;VALUE=DATE:${date}\nSUMMARY:${text}\nEND:VEVENT\n`,
  );
  return `BEGIN:VCALENDAR\nVERSION:2.0\nX-WR-CALNAME:${name}\n${lines.join("")}END:VCALENDAR\n`;
}

/** Upright, with one colour above the other. */
export async function picture(name: string, upper: string, lower = upper) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="1400" height="2400"><path d="M0 0h1400v1200H0z" fill="${upper}"/><path d="M0 1200h1400v1200H0z" fill="${lower}"/></svg>`;
  return file(name, await sharp(Buffer.from(svg)).jpeg().toBuffer());
}

/** The build of `cargo test`. Its zone is none that a test's browser has, so that a project must bring its own. */
export function agendum(...words: string[]) {
  const program = process.env.AGENDUM ?? inWeb("../target/debug/agendum");
  return execFileSync(program, words, {
    env: { ...process.env, TZ: "Pacific/Auckland" },
    maxBuffer: 1 << 28,
    stdio: "pipe",
  });
}

export function pdfOf(...words: string[]) {
  return agendum("build", ...words, "--format", "pdf", "-o", "-");
}

/** The text of each page, as it is laid out. */
export function pdfPages(pdf: Buffer) {
  return execFileSync("pdftotext", ["-layout", "-", "-"], {
    input: pdf,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  })
    .split("\f")
    .slice(0, -1);
}

/** Each page's size, text and fonts. */
export function pdfFacts(pdf: Buffer) {
  const output = (tool: string, ...words: string[]) =>
    execFileSync(tool, [...words, "-"], { input: pdf, encoding: "utf8" });
  return {
    pages: pdfPages(pdf),
    sizes: output("pdfinfo", "-l", "9999").match(/^Page +\d+ size.*/gm),
    fonts: output("pdffonts")
      .match(/(?<=^[A-Z]{6}\+)\S+/gm)
      ?.sort(),
  };
}

/** Which of red, green and blue is strongest at a point of a page, given in shares of its size. */
export async function colorAt(pdf: Buffer, page: number, across: number, down: number) {
  const png = execFileSync("pdftoppm", ["-png", "-r", "20", "-f", `${page}`, "-l", `${page}`, "-"], {
    input: pdf,
  });
  const { data, info } = await sharp(png).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  const start = 3 * (Math.floor(down * info.height) * info.width + Math.floor(across * info.width));
  const channels = [...data.subarray(start, start + 3)];
  return ["red", "green", "blue"][channels.indexOf(Math.max(...channels))];
}
