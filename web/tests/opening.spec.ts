import { expect, test } from "./fixtures";
import { pdfFacts, pdfOf } from "./outside";

test.describe("in Austria", () => {
  test.use({ locale: "de-AT", timezoneId: "Europe/Vienna" });

  test("it opens on next year's wall calendar, and one click gives the command line's PDF", async ({
    app,
    page,
  }) => {
    await expect(app.sheet("Jänner 2027")).toContainText("Neujahr");
    await expect(page.locator("html")).toHaveAttribute("lang", "de");
    const { name, buffer } = await app.download(app.button("PDF herunterladen"));
    expect(name).toBe("wall-2027.pdf");
    expect(pdfFacts(buffer).pages).toHaveLength(12);
    expect(pdfFacts(buffer)).toEqual(pdfFacts(pdfOf("--style", "wall", "--year", "2027", "--country", "AT")));
  });
});

const PLACES = [
  {
    locale: "en-US",
    timezoneId: "America/Denver",
    today: "2027-07-01",
    flags: "--year 2028 --country US --timezone America/Denver",
  },
  {
    locale: "fr-CA",
    timezoneId: "America/Toronto",
    today: "2027-01-05",
    flags: "--year 2027 --country CA --language fr --timezone America/Toronto",
  },
  // The zone says where someone lives, whatever their browser speaks. Chromium has an old name for this one.
  {
    locale: "en-US",
    timezoneId: "Asia/Calcutta",
    today: "2026-12-20",
    flags: "--year 2027 --country IN --language en-US",
  },
  { locale: "es", timezoneId: "UTC", today: "2026-12-20", flags: "--year 2027 --country ES --timezone UTC" },
];
for (const { flags, ...browser } of PLACES) {
  test.describe(`${browser.locale} in ${browser.timezoneId} on ${browser.today}`, () => {
    test.use(browser);

    test(`it opens as with ${flags} @once`, async ({ app }) => {
      expect(pdfFacts(await app.pdf())).toEqual(pdfFacts(pdfOf("--style", "wall", ...flags.split(" "))));
    });
  });
}
