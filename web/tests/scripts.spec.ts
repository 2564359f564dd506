import { readFileSync } from "node:fs";

import { inWeb } from "../tools/paths";
import { expect, test } from "./fixtures";
import { file, pdfFacts, pdfOf } from "./outside";

test("other scripts get a font: the folder loads it, and the single file asks for it", async ({
  app,
  page,
  form,
}) => {
  const texts = { JP: "はるの会議", Thai: "วันเกิด", Devanagari: "जन्मदिन" };
  await app.drop(
    file(
      "world.csv",
      `date,text\n${Object.values(texts)
        .map((text, day) => `2027-01-1${day},${text}`)
        .join("\n")}`,
    ),
  );
  await expect(app.sheet("January 2027")).toContainText(texts.JP);
  if (form === "single file") {
    await expect(page.locator(".banner")).toContainText("These letters need a font");
    const fonts = Object.keys(texts).map((name) =>
      file(`${name}.ttf`, readFileSync(inWeb(`dist/fonts/NotoSans${name}-Regular.ttf`))),
    );
    await app.chooseFiles("Choose a font file", fonts);
  }
  await expect(page.locator(".banner .message")).toHaveCount(0);
  const facts = pdfFacts(await app.pdf());
  expect(facts.fonts?.filter((name) => name.startsWith("Noto"))).toEqual(
    Object.keys(texts)
      .sort()
      .map((name) => `NotoSans${name}-Regular`),
  );
  // The project brings its fonts, so those that are installed make no difference.
  expect(pdfFacts(pdfOf((await app.downloadOther("Project")).path))).toEqual(facts);
});

test.describe("in Taiwan", () => {
  test.use({ locale: "zh-TW", timezoneId: "Asia/Taipei" });

  test("the font has the language's own forms", async ({ app, page, form }) => {
    if (form === "single file") {
      await expect(page.locator(".banner")).toContainText("Noto Sans TC");
      return;
    }
    const eastAsianFonts = async () =>
      pdfFacts(await app.pdf()).fonts?.filter((name) => name.startsWith("Noto"));
    expect(await eastAsianFonts()).toEqual(["NotoSansTC-Regular"]);
    await app.field("Language").selectOption("Japanese");
    expect(await eastAsianFonts()).toEqual(["NotoSansJP-Regular"]);
  });
});
