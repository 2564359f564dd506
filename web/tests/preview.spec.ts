import { expect, test } from "./fixtures";
import { calendar, file, pdfPages, sample } from "./outside";

test("facing pages are spreads, with a jump to any month and a zoom", async ({ app, page }) => {
  await app.chooseStyle("Pocket diary");
  await expect(page.locator(".toolbar")).toContainText(/1\d\d pages/);
  await app.field("Go to").selectOption("October 2027");
  const spread = app.sheet("27 September – 3 October 2027");
  await expect(spread.last()).toBeInViewport({ ratio: 0.9 });
  const boxes = () => Promise.all([spread.first().boundingBox(), spread.last().boundingBox()]);
  const [left, right] = await boxes();
  expect([right?.x, right?.y]).toEqual([(left?.x ?? 0) + (left?.width ?? 0), left?.y]);
  await expect(spread.first()).toContainText("Mon");

  await app.button("Zoom in").click();
  await expect.poll(async () => ((await boxes())[0]?.width ?? 0) / (left?.width ?? 1)).toBeCloseTo(1.5, 1);
  await expect(spread.first()).toBeInViewport();

  await app.field("Language").selectOption("Hebrew");
  await expect
    .poll(async () => {
      const [first, second] = await page
        .locator(".sheet")
        .evaluateAll((sheets) => sheets.map((sheet) => sheet.getBoundingClientRect().x));
      return (first ?? 0) > (second ?? 0);
    })
    .toBe(true);
});

test("of a planner's hundreds of pages, only those in view are drawn", async ({ app, page }) => {
  await app.chooseStyle("Tablet planner");
  await expect(page.locator(".toolbar")).toContainText(/5\d\d pages/);
  await page.locator(".desk").press("End");
  await expect(page.locator(".sheet").last()).toContainText("Notes");
  expect(await page.locator(".sheet").count()).toBeLessThanOrEqual(4);
});

test.describe("in Canada, where 3/4 is read both ways", () => {
  test.use({ locale: "en-CA", timezoneId: "America/Toronto" });

  test("a message stands beside its file, with the remedy as a button", async ({ app, page }) => {
    await app.drop(sample("ambiguous.csv"), file("club.ics", calendar("Club", [["20270112", "Meeting"]])));
    const row = app.row("ambiguous.csv");
    await expect(row).toContainText("day and month could be swapped");
    await expect(row).not.toContainText("--");
    await expect(app.sheet("January 2027")).toContainText("Meeting");

    // A calendar that lacks those dates must not be printed unawares.
    await app.button("Download PDF").click();
    await expect(page.locator(".notice")).toContainText("First mend the error");
    await app.button("Day first (25/12)", row).click();
    expect(pdfPages(await app.pdf())[3]).toContain("Review");
  });
});

test("bad input never blanks the preview or loses work", async ({ app, page }) => {
  await app.addEvent("Zoo", "12 January");
  const january = app.sheet("January 2027");
  await app.drop(file("letter.pdf", "%PDF-1.7"), file("cut.zip", "PK\x03\x04 and no more"));
  await expect(page.locator(".notice")).toContainText("it is damaged");
  await expect(app.row("letter.pdf")).toContainText("a picture or a PDF");
  await app.row("letter.pdf").getByRole("switch").uncheck();

  await app.tab("Calendar");
  await app.field("Paper").selectOption("Other…");
  await app.field("Paper: Other…").fill("a44");
  await expect(page.locator("#setting-paper")).toContainText("Did you mean a4?");
  await expect(january).toContainText("Zoo");
  await app.tab("More");
  await app.button("Show me").click();
  await app.field("Paper").selectOption("A3");
  await expect(page.locator(".message.error")).toHaveCount(0);

  const whole = await app.editText((text) => `title = "Unfinished\n${text}`);
  await expect(page.locator(".banner")).toContainText("do not show your last changes");
  await expect(january).toContainText("Zoo");
  await app.open();
  await app.button("Go to line 1").click();
  await expect(app.dialog.getByRole("textbox")).toHaveValue(`title = "Unfinished\n${whole}`);
  await app.dialog.getByRole("textbox").fill(whole);
  await expect(january).toContainText("Zoo");
});

test("a crash restarts the engine, and says so", async ({ app, page }) => {
  await app.addEvent("Zoo", "12 January");
  await expect(app.sheet("January 2027")).toContainText("Zoo");
  // A panic reaches JavaScript as this trap. The engine reads the clock whenever it loads a project.
  await page.workers()[0]?.evaluate(() => {
    Date.now = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await app.tab("Calendar");
  await app.field("Year").fill("2028");
  await expect(page.locator(".banner")).toContainText("was restarted. Your work is kept.");
  await app.field("Go to").selectOption("December 2027");
  await expect(app.sheet("December 2027")).toContainText("Christmas");
  await app.button("Try again").click();
  await app.field("Go to").selectOption("January 2028");
  await expect(app.sheet("January 2028")).toContainText("Zoo");
});

test("an input that runs away restarts the engine, and can be undone", async ({ app, page }) => {
  const events = Array.from(
    { length: 20 },
    (_, number) => `{ text = "Event ${number}", date = 1950-01-01, rrule = "FREQ=DAILY" }`,
  );
  await app.editText(() => `style = "wall"\nfrom = 1950-01-01\nto = 2080-12-31\nevent = [${events.join()}]`);
  await expect(page.locator(".preview")).toHaveAttribute("aria-busy", "true");
  await expect(async () => {
    await page.clock.fastForward("00:31");
    await expect(page.locator(".banner")).toContainText("took more than 30 seconds", { timeout: 200 });
  }).toPass();
  await expect(app.sheet("January 2027")).toContainText("New Year");
  await app.button("Undo", page.locator(".banner")).click();
  expect(pdfPages(await app.pdf())).toHaveLength(12);
});
