import type { Page } from "@playwright/test";

import { App, expect, test } from "./fixtures";
import { calendar, file } from "./outside";

const CLUB = calendar("Club", [["20270114", "Meeting"]]);

/** Reads the browser's storage without the page's code, after writing `files` there if they are given. */
function stored(page: Page, files?: Record<string, string>) {
  return page.evaluate(async (files) => {
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open("agendum"));
    const store = () => database.transaction("kept", "readwrite").objectStore("kept");
    for (const [path, text] of Object.entries(files ?? {}))
      await done(store().put(new TextEncoder().encode(text).buffer, `project/${path}`));
    return { keys: await done(store().getAllKeys()), others: localStorage.length };
  }, files);
}

test("work survives a reload, and one button clears it", async ({ app, page }) => {
  await app.drop(file("club.ics", CLUB));
  await app.addEvent("Zoo", "12 January");
  await app.field("Language of this page").selectOption("Español");
  await expect
    .poll(() => stored(page))
    .toEqual({ keys: ["language", "project/agenda.toml", "project/club.ics"], others: 0 });
  await app.open();
  await expect(app.sheet("January 2027")).toContainText(/Zoo.*Meeting/s);

  await app.button("Borrarlo todo").click();
  await app.button("Borrarlo todo", app.dialog).click();
  await expect(app.sheet("January 2027")).not.toContainText("Zoo");
  await expect(app.button("Undo")).toBeDisabled();
  expect(await stored(page)).toEqual({ keys: [], others: 0 });
});

test("what the first release of the page stored still opens", async ({ app, page }) => {
  const text = `style = "wall"\nyear = 2031\nlanguage = "fr"\ntyped_in = "de"\ntyped_order = "dmy"
import = [{ file = "club.ics", category = "Club", color = "#2362a2", skip = true }]
[[event]]\ntext = "Zoo"\ndate = "12. Januar"`;
  await stored(page, { "agenda.toml": text, "club.ics": CLUB });
  await app.open();
  await expect(app.sheet("Janvier 2031")).toContainText("Zoo");
  await app.tab("Events");
  await expect(app.row("club.ics")).toContainText("Switched off");
});

test("two tabs do not write over each other", async ({ app, context }) => {
  const other = new App(await context.newPage(), app.address);
  await other.open();
  await app.addEvent("Zoo", "12 January");
  await expect(other.sheet("January 2027")).toContainText("Zoo");
  await other.addEvent("Fair", "13 January");
  await expect(app.sheet("January 2027")).toContainText(/Zoo.*Fair/s);
});

test("where the browser keeps nothing, the page works and says so @once", async ({ app, page }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException("denied", "SecurityError");
    };
  });
  await app.open();
  await app.addEvent("Zoo", "12 January");
  await expect(app.sheet("January 2027")).toContainText("Zoo");
  await expect(page.locator(".banner")).toContainText("could not keep your work");
});

test("what cannot be read this time is not written over @once", async ({ app, page, context }) => {
  await app.addEvent("Zoo", "12 January");
  await expect.poll(async () => (await stored(page)).keys).toEqual(["project/agenda.toml"]);
  const unlucky = new App(await context.newPage(), app.address);
  await unlucky.page.addInitScript(() => {
    IDBObjectStore.prototype.getAll = () => {
      throw new DOMException("busy", "UnknownError");
    };
  });
  await unlucky.open();
  await unlucky.addEvent("Fair", "13 January");
  await expect(unlucky.page.locator(".banner")).toContainText("could not keep your work");
  await app.open();
  await expect(app.sheet("January 2027")).toContainText("Zoo");
});

test("storage follows the files, also once the browser has cleared it @once", async ({ app, page }) => {
  const keys = async () => (await stored(page)).keys;
  await app.drop(file("club.ics", CLUB), file("bins.ics", calendar("Bins", [["20270112", "Paper"]])));
  await app.button("Remove bins.ics").click();
  await expect(app.row("bins.ics")).toBeHidden();
  await expect.poll(keys).toEqual(["project/agenda.toml", "project/club.ics"]);
  await page.evaluate(() => {
    const opening = indexedDB.open("agendum");
    opening.onsuccess = () => opening.result.transaction("kept", "readwrite").objectStore("kept").clear();
  });
  await expect.poll(keys).toEqual([]);
  await app.addEvent("Zoo", "12 January");
  await expect.poll(keys).toEqual(["project/agenda.toml", "project/club.ics"]);
});
