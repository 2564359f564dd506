import { mkdirSync, truncateSync, writeFileSync } from "node:fs";

import { expect, test } from "./fixtures";
import { calendar, file, pdfFacts, pdfOf, pdfPages, picture, sample, samplePath, zip } from "./outside";

const GOOGLES_ZIP = zip("me@example.org.ical.zip", [
  file(
    "Family_abc@group.calendar.google.com.ics",
    calendar("Family", [
      ["20270112", "Zoo"],
      ["20270219", "Fair"],
      ["20250101", "Long ago"],
    ]),
  ),
  file("me@example.org.ics", calendar("Work", [["20270114", "Audit"]])),
]);

test("each calendar of Google's zip is a row with a name, colour, count, shading and switch", async ({
  app,
  page,
}) => {
  await app.tab("Events");
  await page.getByText("How do I get my calendar as a file?").click();
  await expect(page.getByRole("term")).toHaveText(["Google", "Apple", "Outlook"]);
  await app.drop(GOOGLES_ZIP);
  const [family, work, january] = [
    app.row("Family_abc@group.calendar.google.com.ics"),
    app.row("me@example.org.ics"),
    app.sheet("January 2027"),
  ];
  await expect(app.field("Name on the pages", family)).toHaveValue("Family");
  await expect(family).toContainText("2 events");
  await expect(work).toContainText("1 event ");

  await app.field("Name on the pages", family).fill("The Lot");
  await expect(january).toContainText("The Lot");
  await app.button("Colour", family).click();
  await family.getByRole("radio", { name: "Pink" }).check();
  await expect(january.locator('[fill="#c2337d"]').first()).toBeAttached();
  const boxCount = await january.locator("rect").count();
  await app.field("Shade its days", family).check();
  await expect.poll(() => january.locator("rect").count()).toBeGreaterThan(boxCount);

  await expect(january).toContainText("Audit");
  await work.getByRole("switch").uncheck();
  await expect(january).not.toContainText("Audit");
  await work.getByRole("switch").check();
  await expect(january).toContainText("Audit");
  await app.button(/^Remove/, work).click();
  await expect(january).not.toContainText("Audit");
  await expect(january).toContainText("Zoo");
});

test("an agenda file with its imports gives the command line's pages", async ({ app }) => {
  const names = ["work.ics", "household.toml", "school.ics", "sports.ics"];
  await app.drop(...names.map((name) => sample(`full/${name}`)));
  await expect(app.row("birthdays.vcf")).toContainText("Cannot read");
  await app.chooseFiles("Choose files", [sample("full/birthdays.vcf")]);
  await expect(app.row("birthdays.vcf")).toContainText("24 events");
  expect(pdfFacts(await app.pdf())).toEqual(
    pdfFacts(pdfOf(samplePath("full/household.toml"), "--style", "wall")),
  );
});

test("a table shows what each column is taken for, and that can be changed", async ({ app }) => {
  await app.drop(file("exams.csv", "Course,Exam date,Resit date,Room\nAlgebra,2027-01-15,2027-02-16,B12\n"));
  await expect(app.field("Column Exam date")).toHaveValue("date");
  await expect(app.field("Column Room")).toHaveValue("location");
  await expect(app.field("Column Resit date")).toHaveValue("ignore");
  await expect(app.sheet("January 2027")).toContainText("Algebra");

  await app.field("Column Resit date").selectOption("Date");
  await expect(app.field("Column Exam date")).toHaveValue("ignore");
  await app.field("Column Room").selectOption("Person or category");
  await expect(app.field("Name on the pages")).toHaveValue("B12");
  const pages = pdfPages(await app.pdf());
  expect(pages.map((text) => text.includes("Algebra")).slice(0, 2)).toEqual([false, true]);
});

test("cells can be pasted, in the dialog or on the page", async ({ app, page }) => {
  await app.tab("Events");
  await app.button("Paste cells").click();
  await app.dialog.getByRole("textbox").fill("Date\tWhat\r\n21 January 2027\tChoir, with tea\r\n");
  await app.button("Add").click();
  await expect(app.sheet("January 2027")).toContainText("Choir, with tea");

  const paste = (text: string) =>
    page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, text);
  await paste("2027-01-26\tSkating\n");
  await expect(app.sheet("January 2027")).toContainText("Skating");
  await paste("webcal://calendar.invalid/secret.ics");
  await expect(page.locator(".notice")).toContainText("add the file that it downloads");
});

test("an address in an agenda file is not fetched, and says to download the file", async ({ app }) => {
  await app.editText((text) => `${text}import = ["https://calendar.invalid/secret.ics"]\n`);
  await app.tab("Events");
  await expect(app.row("calendar.invalid")).toContainText("Download the calendar");
  await expect(app.row("calendar.invalid")).not.toContainText("secret");
});

test("the formats of the command line are read @once", async ({ app }) => {
  await app.drop(
    sample("excel-german.csv"),
    sample("recurring.ics"),
    file("old.eve", "\\evententry{46401}{From TeX}\n"),
    sample("family.toml"),
  );
  await app.settled();
  const text = pdfPages(await app.pdf()).join();
  expect(text).toContain("Zahnärztin");
  expect(text).toContain("Núria");
  expect(text).toContain("From TeX");
});

test("an agenda file whose encoding is guessed says so @once", async ({ app, page }) => {
  await app.drop(file("old.toml", Buffer.from("[[event]]\ntext = 'Müll'\ndate = 2027-01-05", "latin1")));
  await expect(app.sheet("January 2027")).toContainText("Müll");
  await expect(page.locator(".notice")).toContainText("letters of “old.toml” had to be guessed");
});

test("a newer export can take the place of the old one @once", async ({ app }) => {
  await app.drop(file("club.ics", calendar("Club", [["20270112", "Cancelled"]])));
  await expect(app.sheet("January 2027")).toContainText("Cancelled");
  await app.drop(file("club (1).ics", calendar("Club", [["20270113", "Meeting"]])));
  await app.button("Replace the old one").click();
  expect(pdfPages(await app.pdf())[0]?.match(/Cancelled|Meeting/g)).toEqual(["Meeting"]);
});

test("a table keeps its people when it is shaded, and the downloads name a row that is left out @once", async ({
  app,
  page,
}) => {
  await app.drop(
    file("people.csv", "date,text,category\n2027-01-05,Judo,Maya\n2027-01-06,Choir,Leo\n2027-02-30,Lost,Leo"),
  );
  await expect(app.row("people.csv")).toContainText("Leo, Maya");
  await app.field("Shade its days").check();
  expect(pdfPages(await app.pdf())[0]).toMatch(/Maya.*Leo|Leo.*Maya/);
  await expect(page.locator(".notice")).toContainText(/Check this before you print.*people.csv, line 4/);
  await app.button("More downloads").click();
  await app.button(/^Booklet/).click();
  await expect(app.dialog).toContainText(/Check this before you print.*people.csv, line 4/);
});

test("files that come later reach an agenda file that is a row @once", async ({ app, page }) => {
  await app.addEvent("Zoo", "12 January");
  await app.drop(file("club.toml", "import = 'lists/dates.csv'"));
  await expect(app.row("club.toml")).toContainText("cannot read");
  await app.drop(file("dates.csv", "date,text\n2027-01-05,Judo"));
  await expect(app.row("club.toml")).toContainText("1 event");
  await expect(page.locator(".file")).toHaveCount(1);
});

test("a dropped folder gives its calendars, though it has a logo", async ({ app }) => {
  const folder = test.info().outputPath("Club");
  mkdirSync(`${folder}/Terms`, { recursive: true });
  writeFileSync(`${folder}/Terms/spring.ical`, calendar("Club", [["20270112", "Meeting"]]));
  writeFileSync(`${folder}/logo.jpg`, (await picture("logo.jpg", "red")).buffer);
  await app.dropFolder(folder);
  await expect(app.row("Club.zip")).toContainText("1 event");
  await expect(app.sheet("January 2027")).toContainText("Meeting");
});

test("a folder that is too large is not read @once", async ({ app, page }) => {
  const folder = test.info().outputPath("Films");
  mkdirSync(folder);
  for (const path of [`${folder}/1.mp4`, `${folder}/2.mp4`]) {
    writeFileSync(path, "");
    truncateSync(path, 200e6);
  }
  await app.dropFolder(folder);
  await expect(page.locator(".notice")).toContainText("“Films” is larger than 256 MB");
});

test("an agenda file does not take the place of a project that has only terms @once", async ({ app }) => {
  await app.editText((text) => `${text}[[term]]\nname = "Spring"\nfrom = 2027-01-11\nto = 2027-03-26\n`);
  await app.drop(file("club.toml", "[[event]]\ntext = 'Judo'\ndate = 2027-01-05"));
  await expect(app.row("club.toml")).toContainText("1 event");
  expect(await app.agendaText()).toContain("Spring");
});
