import { expect, test } from "./fixtures";
import { agendum, pdfFacts, pdfOf } from "./outside";

test("each of the engine's styles has a picture", async ({ app, page }) => {
  await app.button(/^Show all/).click();
  const pictures = page.getByRole("radiogroup", { name: "Style" }).locator("img");
  const count = agendum("styles").toString().trim().split("\n").length;
  await expect(pictures).toHaveCount(count);
  const loaded = await pictures.evaluateAll((all: HTMLImageElement[]) =>
    all.filter((each) => each.naturalWidth > 0).map((each) => each.src),
  );
  expect(new Set(loaded).size).toBe(count);
});

test("the choices in front give what their flags give", async ({ app, page }) => {
  await app.chooseStyle("Desk diary");
  await app.field("Country").selectOption("Germany");
  await app.field("Region").selectOption("Bayern");
  await app.field("Language").selectOption("French");
  await app.field("Paper").selectOption("B5");
  await app.field("Moon phases").uncheck();
  await app.field("School holidays").check();
  await app.field("Colours and type").selectOption("classic");
  await page.getByRole("radio", { name: "Teal" }).check();
  // The download follows the last key at once.
  await app.field("Year").fill("2028");
  const flags = "--style week --country DE-BY --language fr --paper b5 --year 2028 --theme classic";
  const sets = "--include seasons,clock-changes,observances,school-holidays";
  expect(pdfFacts(await app.pdf())).toEqual(pdfFacts(pdfOf(...`${flags} ${sets}`.split(" "))));
  await expect(page.locator('.sheet [fill="#00797c"]').first()).toBeAttached();
});

test("under More, only what bears on the style is offered", async ({ app, page }) => {
  const [hours, sixthWeek] = [app.field("Hours to show"), app.field("Fold a sixth week into the fifth")];
  await app.tab("More");
  await page.getByText("Weeks, title, cover").click();
  await expect(sixthWeek).toBeVisible();
  await expect(hours).toHaveCount(0);
  await app.field("The week starts on").selectOption("Sunday");
  await expect(app.sheet("January 2027")).toContainText(/SUNDAY\s*MONDAY/);

  await app.chooseStyle("Desk diary");
  await app.tab("More");
  await expect(hours).toBeVisible();
  await expect(sixthWeek).toHaveCount(0);
});

test("a country whose holidays go by region asks for the region", async ({ app, page }) => {
  await expect(page.locator("#setting-country")).toContainText("Easter Monday");
  await app.pdf();
  await app.button("Choose your region", page.locator(".notice")).click();
  await expect(app.field("Region")).toBeFocused();
  await app.field("Region").selectOption("Scotland");
  await expect(page.locator("#setting-country .message")).toHaveCount(0);
  await expect(app.sheet("January 2027")).toContainText("observed");
});
