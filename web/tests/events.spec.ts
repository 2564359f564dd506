import { App, expect, test } from "./fixtures";
import { file, pdfPages } from "./outside";

test("an event is typed in words with its next days in sight, then edited, deleted and brought back", async ({
  app,
  page,
}) => {
  await app.tab("Events");
  await app.button("Add an event").click();
  await app.field("When").fill("last Friday of every month");
  await expect(app.dialog.getByRole("listitem")).toHaveText([
    /29 January 2027/,
    /26 February 2027/,
    /26 March 2027/,
    /30 April 2027/,
  ]);
  await app.field("When").fill("Easter + 39");
  await expect(app.dialog.getByRole("listitem")).toHaveText([
    /6 May 2027/,
    /25 May 2028/,
    /10 May 2029/,
    /30 May 2030/,
  ]);
  await app.field("When").fill("5 March 2020");
  await expect(app.dialog).toContainText("It falls on no day of this calendar");
  await app.field("What").fill("Quiz");
  await app.field("When").fill("every Tusday");
  await app.button("Save").click();
  await expect(app.dialog).toContainText("Did you mean tuesday");
  await app.field("When").fill("2nd Tuesday of January");
  await app.field("Starts at").fill("7:30 pm");
  await app.button("Save").click();
  const january = app.sheet("January 2027");
  await expect(january).toContainText(/19:30\s*Quiz/);

  await app.button(/^Quiz/).click();
  await app.field("What").fill("Pub quiz");
  await app.button("Save").click();
  await expect(january).toContainText("Pub quiz");
  await app.button("Remove Pub quiz").click();
  await expect(january).not.toContainText("Pub quiz");
  await app.button("Undo", page.locator("header")).click();
  await expect(january).toContainText("Pub quiz");
  await page.keyboard.press("Control+z");
  await expect(january).toContainText(/19:30\s*Quiz/);
  await app.button("Redo").click();
  await expect(january).toContainText("Pub quiz");
});

test("a click on a day adds an event there, and offers those that it has", async ({ app, page }) => {
  const clickOn = async (number: string) => {
    // The engine gives the middle of the day's number in points, on a page that is 297 mm wide.
    const text = app.sheet("January 2027").locator("text").getByText(number, { exact: true }).last();
    const sheet = (await app.sheet("January 2027").boundingBox()) ?? { x: 0, y: 0, width: 0 };
    const pixels = async (name: string) =>
      (Number(await text.getAttribute(name)) * sheet.width * 25.4) / 72 / 297;
    const box = { x: sheet.x + (await pixels("x")), y: sheet.y + (await pixels("y")) };
    await page.mouse.click(box.x + 30, box.y + 30);
  };
  await clickOn("20");
  await expect(app.field("When")).toHaveValue("20 January 2027");
  await page.keyboard.type("Dentist\n");
  await expect(app.sheet("January 2027")).toContainText("Dentist");
  await clickOn("20");
  await app.button("Dentist", app.dialog).click();
  await expect(app.dialog).toContainText("Edit the event");
  await expect(app.field("What")).toHaveValue("Dentist");
});

test("an event that looks like markup prints as typed", async ({ app, page }) => {
  const text = "<img src=x onerror=alert(1)>";
  await app.chooseStyle("Desk block");
  await app.addEvent(text, "1 January");
  await expect(app.button(new RegExp("^<img src=x"))).toContainText(text);
  await expect(page.locator(".sheet").first()).toContainText(text);
  await expect(page.locator('img[src="x"], [onerror]')).toHaveCount(0);
  expect(pdfPages(await app.pdf())[0]).toContain(text);
});

test("what was typed survives a slip of the Escape key, until everything is erased @once", async ({
  app,
  page,
}) => {
  await app.tab("Events");
  await app.button("Add an event").click();
  await page.keyboard.type("A long story");
  await page.keyboard.press("Escape");
  await app.button("Add an event").click();
  await expect(app.field("What")).toHaveValue("A long story");
  await page.keyboard.press("Escape");
  await app.button("Erase everything").click();
  await app.button("Erase everything", app.dialog).click();
  await app.button("Add an event").click();
  await expect(app.field("What")).toHaveValue("");
});

test("dates that are typed in figures move neither with the country nor a table's @once", async ({ app }) => {
  await app.drop(file("us.csv", "date,text\n2/3/2027,Dentist\n3/15/2027,Offsite"));
  await app.button("Add an event").click();
  await app.field("What").fill("Review");
  await app.field("When").fill("1st of every month");
  await app.dialog.locator("summary").click();
  await app.field("Repeats until").fill("5/9/2027");
  await app.button("Save").click();
  await app.tab("Calendar");
  await app.field("Country").selectOption("United States");
  const pages = pdfPages(await app.pdf());
  const lastMonthOf = (text: string) => pages.findLastIndex((page) => page.includes(text)) + 1;
  expect(["Review", "Dentist", "Offsite"].map(lastMonthOf)).toEqual([9, 2, 3]);
});

test("an event that comes while the form is open is not written over, and a double click removes one @once", async ({
  app,
  context,
}) => {
  await app.tab("Events");
  await app.button("Add an event").click();
  const other = new App(await context.newPage(), app.address);
  await other.open();
  await other.addEvent("Theirs", "12 January");
  await expect(app.sheet("January 2027")).toContainText("Theirs");
  await app.field("What").fill("Mine");
  await app.field("When").fill("13 January");
  await app.button("Save").click();
  await expect(app.sheet("January 2027")).toContainText(/Theirs.*Mine/s);
  await app.button("Remove Theirs").dblclick({ delay: 150 });
  expect(pdfPages(await app.pdf())[0]?.match(/Theirs|Mine/g)).toEqual(["Mine"]);
});

test("a click on a birthday calendar gives a date for every year @once", async ({ app }) => {
  await app.chooseStyle("Birthdays");
  await expect(app.sheet("January")).toContainText("January");
  await expect(app.sheet("January")).not.toContainText("2027");
  await app.sheet("January").click();
  await expect(app.field("When")).toHaveValue(/^\d+ January$/);
  await app.field("What").fill("Gran");
  await app.button("Save").click();
  await expect(app.sheet("January")).toContainText("Gran");
});

for (const [locale, timezoneId] of [
  ["de-DE", "Europe/Berlin"],
  ["fr-FR", "Europe/Paris"],
  ["es-ES", "Europe/Madrid"],
  ["en-US", "America/Chicago"],
]) {
  test.describe(`in ${locale}`, () => {
    test.use({ locale, timezoneId });

    test("the form's own examples are understood, also once another language is printed @once", async ({
      app,
      page,
    }) => {
      await page.locator("#tab-events").click();
      await page.locator("section > button").click();
      const examples =
        (await app.dialog.locator(".next-days").innerText()).match(
          locale === "de-DE" ? /(?<=„)[^“]+/g : /(?<=[“«]\s?)\S[^”»]*?(?=\s?[”»])/g,
        ) ?? [];
      const [what, when, time] = [0, 1, 2].map((place) => app.dialog.locator("input").nth(place));
      const days = [/^\D*11\D+2027/, /^\D*5\D+2027/, /^\D*29\D+2027/, /^\D*3\D+14\D+2027/];
      expect(examples).toHaveLength(days.length);
      for (const [place, example] of examples.entries()) {
        await when?.fill(example);
        await expect(app.dialog.getByRole("listitem").first()).toHaveText(days[place] ?? "");
      }
      await app.dialog.locator("summary").click();
      const except = app.dialog.locator("details input").nth(4);
      await except.fill((await except.getAttribute("placeholder")) ?? "");
      await time?.fill((await time.getAttribute("placeholder"))?.split(" ").at(-1) ?? "");
      await when?.fill(examples[1] ?? "");
      await what?.fill("Judo");
      await what?.press("Enter");
      await expect(app.dialog).toBeHidden();

      await page.locator("#tab-calendar").click();
      await page.locator("#setting-language select").selectOption("pl");
      const counts = pdfPages(await app.pdf()).map((text) => text.match(/Judo/g)?.length ?? 0);
      // The Tuesdays of 2027, by ncal.
      expect(counts).toEqual([4, 4, 5, 4, 4, 5, 0, 0, 4, 4, 5, 4]);
    });
  });
}
