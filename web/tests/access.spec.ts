import type { Page } from "@playwright/test";
import axe from "axe-core";

import { expect, test } from "./fixtures";
import { file, pdfPages, picture, sample } from "./outside";

/** What axe-core finds serious or critical, and whatever is wider than the window. */
function faultsOf(page: Page) {
  return page.evaluate(async () => {
    // The pages' own drawings are pictures with a label, and would take it a minute.
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({ exclude: ".paper" });
    const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    const tooWide = [...document.querySelectorAll("html, dialog, .scrolled")].filter(
      (box) => box.scrollWidth > box.clientWidth,
    );
    return [
      ...grave.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`),
      ...tooWide.map((box) => `too wide: ${box.tagName}`),
    ];
  });
}

for (const [width, locale] of [
  [1280, "en-GB"],
  [360, "de-DE"],
] as const) {
  test.describe(`at ${width} px in ${locale}`, () => {
    test.use({ viewport: { width, height: 740 }, locale });

    test("no view has a grave fault or overflows @once", async ({ app, page }) => {
      await page.evaluate(axe.source);
      const check = async () => {
        await app.settled();
        await page
          .locator("details")
          .evaluateAll((all: HTMLDetailsElement[]) => all.forEach((each) => (each.open = true)));
        await expect(page.locator(".group:not(:has(.field))")).toHaveCount(0);
        expect(await faultsOf(page)).toEqual([]);
      };
      const checkDialog = async (opener: string) => {
        await page.locator(opener).last().click();
        await expect(app.dialog).toBeVisible();
        await check();
      };
      await app.drop(
        await picture("a.jpg", "red"),
        sample("ambiguous.csv"),
        sample("full/school.ics"),
        file("a.pdf", "%PDF-"),
      );
      await page.locator(".photo [type=checkbox]").check();
      await expect(page.getByRole("slider")).toBeVisible();
      await check();
      for (const tab of ["calendar", "more"]) {
        await page.locator(`#tab-${tab}`).click();
        await check();
      }
      await checkDialog("section > button");
      await page.keyboard.press("Escape");
      await page.locator("#tab-events").click();
      await page.locator(".color-button").first().click();
      await check();
      await page.getByRole("switch").last().uncheck();
      for (const opener of ["section > button", ".drop-zone button", "footer .link"]) {
        await checkDialog(opener);
        await page.keyboard.press("Escape");
      }
      await checkDialog(".download button");
      await page.locator(".offer").first().click();
      await expect(page.locator(".steps")).toBeVisible();
      await check();
    });
  });
}

test("a calendar is made by keyboard alone", async ({ app, page }) => {
  const tabTo = async (target: ReturnType<Page["locator"]>, key = "Tab") => {
    for (
      let count = 0;
      count < 40 && !(await target.evaluate((element) => element === document.activeElement));
      count++
    ) {
      await page.keyboard.press(key);
    }
    await expect(target).toBeFocused();
  };
  await tabTo(page.getByRole("radio", { name: "Wall calendar" }));
  await page.keyboard.press("ArrowRight");
  await tabTo(page.getByRole("tab", { name: "Calendar" }), "Shift+Tab");
  await page.keyboard.press("ArrowRight");
  await tabTo(app.button("Add an event"));
  await page.keyboard.press("Enter");
  await expect(app.field("What")).toBeFocused();
  await page.keyboard.type("Skating");
  await page.keyboard.press("Tab");
  await page.keyboard.type("2 January\n");
  await expect(app.button("Add an event")).toBeFocused();
  await tabTo(app.button("Download PDF"), "Shift+Tab");
  const started = page.waitForEvent("download");
  await page.keyboard.press("Enter");
  const chunks = (await (await (await started).createReadStream()).toArray()) as Buffer[];
  const pages = pdfPages(Buffer.concat(chunks));
  expect([pages.length, pages[1]?.includes("Skating")]).toEqual([365, true]);
});
