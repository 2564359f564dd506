// The parts that need no browser: the words, the engine's edits, and the single file's encoding.

import { readdirSync, readFileSync } from "node:fs";

import { expect, test } from "@playwright/test";

import { catalog, edit, Engine, initSync, outline } from "../generated/engine";
import { fromBase85, toBase85 } from "../src/engine/base85";
import type { Catalog, Edit, Report } from "../src/engine/types";
import { inWeb } from "../tools/paths";

const wordsOf = (name: string) =>
  JSON.parse(readFileSync(inWeb("words", name), "utf8")) as Record<string, string>;

test.describe("@once", () => {
  test.beforeAll(() => void initSync({ module: readFileSync(inWeb("generated/engine_bg.wasm")) }));

  test("each language has English's keys and places to fill; the first four have them all", () => {
    const english = wordsOf("en.json");
    const placesIn = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort().join();
    for (const name of readdirSync(inWeb("words"))) {
      const strays = Object.entries(wordsOf(name)).filter(([key, text]) => {
        const model = english[key] ?? english[key.replace(/\.(zero|two|few|many)$/, ".other")];
        return model === undefined || placesIn(text) !== placesIn(model);
      });
      expect(strays, name).toEqual([]);
    }
    for (const name of ["de.json", "es.json", "fr.json"])
      expect(Object.keys(wordsOf(name))).toEqual(Object.keys(english));
  });

  test("every setting, value, style and colour of the engine has words", () => {
    const english = wordsOf("en.json");
    const { settings, colors } = catalog() as Catalog;
    // The browser names languages and weekdays. Zones and fonts have their own names.
    const selfNamed = ["language", "week_start", "weekend", "timezone", "font", "booklet"];
    const values = settings
      .filter(({ key }) => !selfNamed.includes(key))
      .flatMap(({ key, values }) => values.map((value) => [key, value]));
    const keys = [
      ...settings.map(({ key }) => `setting.${key}`),
      ...values.filter(([, value]) => !english[`value.${value}`]).map((pair) => `value.${pair.join(".")}`),
      ...values.filter(([key]) => key === "style").map((pair) => pair.join(".")),
      ...colors.map((color) => `color.${color}`),
    ];
    expect(keys.filter((key) => !english[key])).toEqual(["value.include.default"]);
  });

  const EDITS: [string, Edit["path"], Edit["value"], string][] = [
    ["week-start = 'monday' # ours\n", ["week_start"], "sunday", 'week-start = "sunday" # ours\n'],
    ["[words]\nnotes = 'x'\n", ["year"], 2027, "year = 2027\n[words]\nnotes = 'x'\n"],
    ["# Our file\npaper = 'a5'\nyear = 2027\n", ["paper"], null, "# Our file\nyear = 2027\n"],
    ["import = 'a.ics'\n", ["import", 0, "skip"], true, 'import = [{ file = "a.ics", skip = true }]\n'],
    [
      "import = ['a.ics']\n",
      ["import", 1],
      { file: "b.ics" },
      "import = [\n  'a.ics',\n  { file = \"b.ics\" },\n]\n",
    ],
    [
      "[[import]]\nfile = 'a.ics'\n",
      ["import", 0, "shade"],
      true,
      "[[import]]\nfile = 'a.ics'\nshade = true\n",
    ],
    ["year = 1\nevent = [{ text = 'a' }]\n", ["event", 0], null, "year = 1\n"],
    ["", ["category", "Zoë B.", "color"], "red", '[category."Zoë B."]\ncolor = "red"\n'],
  ];
  for (const [before, path, value, after] of EDITS) {
    test(`an edit of ${JSON.stringify(before)} at ${path.join(".")}`, () =>
      expect(edit(before, [{ path, value }])).toBe(after));
  }

  test("any text stays one value", () => {
    for (const text of ['"]\n[[event]]', "'''", '\\ \t\u0000 """', "# 😀", "__proto__"]) {
      expect(outline(edit("", [{ path: ["event", 0], value: { text } }]) as string)).toEqual({
        event: [{ text }],
      });
    }
  });

  test("each faulty part is named, and the others are laid out", () => {
    const engine = new Engine("UTC", "en");
    engine.set_file("good.csv", Buffer.from("date,text\n2027-01-05,Zoo"));
    const text = `year = 2027\npaper = "a44"\nimport = ["gone.ics", "./good.csv", { file = "lost.ics" }]\nstyle = "wall"
[[event]]\ntext = "a"\ndate = "31 June"\n[[event]]\ntext = "b"\ndate = "1 June"\n[[event]]\ntext = "c"\ndat = "2 June"`;
    const { summary, messages } = engine.lay_out(text) as Report;
    expect(messages.map(({ cause }) => cause)).toEqual([
      { setting: "paper" },
      { event: 2 },
      { event: 0 },
      { import: 0 },
      { import: 2 },
    ]);
    expect([summary?.pages.length, summary?.imports.map(({ count }) => count)]).toEqual([12, [0, 1, 0]]);
  });

  test("base 85 gives back any bytes, and cannot end a script element", () => {
    const bytes = Uint8Array.from({ length: 5000 }, (_, place) =>
      place < 8 ? 255 : (place * place * 31 + (place >> 3)) % 256,
    );
    for (const length of [0, 1, 2, 3, 4, 5, bytes.length]) {
      const text = toBase85(bytes.subarray(0, length));
      expect(text).toMatch(/^\d+ [(-;=-~]*$/);
      expect(fromBase85(text)).toEqual(bytes.slice(0, length));
    }
  });
});
