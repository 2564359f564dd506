// Times the single file in Chromium, and prints the table of docs/speed.md. Run web/build first.
//
// Each time ends when the browser has painted the first page with its new content.

import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";

import { type Browser, chromium, type Page } from "@playwright/test";

import { launchOptions } from "../tests/browser";
import { inWeb } from "../tools/paths";

const OPENINGS = 7;
const CHANGES = 21;
const FULL = inWeb("../tests/samples/full");
/** The style that each is meant for, and its files. */
const CALENDARS: [name: string, style: string, files: string[]][] = [
  ["A light wall calendar", "wall", []],
  [
    "The household's wall calendar",
    "wall",
    ["household.toml", "work.ics", "school.ics", "sports.ics", "birthdays.vcf"],
  ],
  [
    "The household's family planner",
    "family",
    ["household.toml", "work.ics", "school.ics", "sports.ics", "birthdays.vcf"],
  ],
  ["The office's desk diary", "week", ["office.toml", "ferien.ics", "abfall.ics"]],
  ["The shifts' wall calendar", "wall", ["shifts.toml"]],
  ["The teacher's planner", "teacher", ["teacher.toml"]],
];

/**
 * Runs in the page. Resolves to the time of the first paint after a page's drawing was replaced.
 * A task that is queued in an animation frame runs when that frame's layout and painting are done.
 */
const WATCH = `{
  const replaceChildren = ShadowRoot.prototype.replaceChildren;
  const nextPaint = () => new Promise((resolve) => (window.onPainted = resolve));
  window.firstPaint = nextPaint();
  window.nextPaint = nextPaint;
  ShadowRoot.prototype.replaceChildren = function (...nodes) {
    replaceChildren.apply(this, nodes);
    const { top, bottom } = this.host.parentElement.getBoundingClientRect();
    const middle = innerHeight / 2;
    if (top > middle || bottom < middle) return;
    const isLastOfItsRow = this.host.parentElement.nextElementSibling?.getBoundingClientRect().top !== top;
    if (isLastOfItsRow) requestAnimationFrame(() => setTimeout(() => window.onPainted(performance.now())));
  };
}`;

async function opened(browser: Browser): Promise<{ page: Page; milliseconds: number }> {
  const page = await browser.newPage({
    locale: "en-GB",
    timezoneId: "Europe/London",
    viewport: { width: 1280, height: 800 },
  });
  await page.addInitScript(WATCH);
  await page.goto(pathToFileURL(inWeb("dist/agendum.html")).href);
  return { page, milliseconds: await page.evaluate<number>("firstPaint") };
}

/** From a choice of another first weekday, which moves everything on every page. */
async function timesOfChanges(page: Page, style: string, names: string[]): Promise<number[]> {
  if (names.length > 0) {
    const files = await Promise.all(
      names.map(async (name) => ({ name, mimeType: "", buffer: await readFile(`${FULL}/${name}`) })),
    );
    const [agenda] = files;
    if (agenda)
      agenda.buffer = Buffer.from(`style = "${style}"\n${agenda.buffer.toString().replace(/^style.*/m, "")}`);
    await page.locator("#tab-events").click();
    await page.locator("#files [type=file]").setInputFiles(files);
    await page.locator(".notice").waitFor();
  }
  await page.locator("#tab-more").click();
  await page.locator(".group summary").first().click();
  const times: number[] = [];
  for (let count = 0; count < CHANGES; count++) {
    // A person's next change does not come sooner.
    await page.waitForTimeout(500);
    times.push(
      await page.evaluate<number>(`(async () => {
        const select = document.querySelector("#setting-week_start select");
        const [painted, start] = [nextPaint(), performance.now()];
        select.value = "${count % 2 === 0 ? "wednesday" : "monday"}";
        select.dispatchEvent(new Event("change", { bubbles: true }));
        return (await painted) - start;
      })()`),
    );
  }
  return times;
}

function printRow(name: string, times: number[]): void {
  const sorted = times.toSorted((one, other) => one - other);
  const figures = [sorted[Math.floor(sorted.length / 2)], times[0], sorted.at(-1)].map(
    (time = NaN) => `${Math.round(time)} ms`,
  );
  console.log(`| ${name} | ${figures.join(" | ")} |`);
}

console.log("| | Median | First | Slowest |\n|---|--:|--:|--:|");
const openings: number[] = [];
for (let count = 0; count < OPENINGS; count++) {
  // A new browser each time, so that nothing is compiled already.
  const browser = await chromium.launch(launchOptions);
  openings.push((await opened(browser)).milliseconds);
  await browser.close();
}
printRow("Opening, to the first page", openings);
for (const [name, style, files] of CALENDARS) {
  const browser = await chromium.launch(launchOptions);
  printRow(
    `A change: ${name.toLowerCase()}`,
    await timesOfChanges((await opened(browser)).page, style, files),
  );
  await browser.close();
}
