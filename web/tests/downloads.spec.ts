import { expect, test } from "./fixtures";
import { agendum, calendar, file, pdfFacts, pdfOf, sample, zip } from "./outside";

test("every download is what the command line makes of the project's zip", async ({ app }) => {
  await app.drop(sample("full/school.ics"), sample("excel-german.csv"));
  await app.addEvent("Tea & 50% off", "every Friday");
  await app.row("excel-german.csv").getByRole("switch").uncheck();
  // The browser's zone then holds unwritten, and the zip must bring it along.
  await app.editText((text) => text.replace(/^(timezone|country) = .*\n/gm, ""));
  const { path } = await app.downloadOther("Project");
  expect(pdfFacts(await app.pdf())).toEqual(pdfFacts(pdfOf(path)));

  const withoutStamps = (text: Buffer) => text.toString().replace(/^DTSTAMP.*/gm, "");
  const commands = {
    LaTeX: "build --format tex",
    "Event list": "events --format eve",
    iCalendar: "events --format ics",
  };
  for (const [name, command] of Object.entries(commands)) {
    const downloaded = withoutStamps((await app.downloadOther(name)).buffer);
    expect(downloaded).toContain("Tea");
    expect(downloaded).toBe(withoutStamps(agendum(...command.split(" "), path, "-o", "-")));
  }
});

test("the booklet comes with its folding steps", async ({ app }) => {
  await app.chooseStyle("Pocket diary");
  const { path } = await app.downloadOther("Project");
  await app.button("More downloads").click();
  await app.button(/^Booklet/).click();
  await app.field("Two-sided printing").selectOption("short-edge");
  const expected = pdfFacts(pdfOf(path, "--booklet", "a4", "--duplex", "short-edge"));
  await expect(app.dialog.getByRole("listitem")).toHaveText([
    `Print ${expected.pages.length / 2} sheets of A4 at 100%, on both sides, flipped on the short edge.`,
    /^Cut at the marks/,
    /^Fold in half/,
  ]);
  expect(pdfFacts((await app.download(app.button("Download the booklet"))).buffer)).toEqual(expected);
});

test("the project's zip opens again next year", async ({ app, page }) => {
  await app.drop(file("Müll.ics", calendar("Bins", [["20270112", "Paper"]])));
  await app.addEvent("Núria", "11 January");
  const pdf = await app.pdf();
  const project = await app.downloadOther("Project");

  await app.button("Erase everything").click();
  await app.button("Erase everything", app.dialog).click();
  await expect(app.sheet("January 2027")).not.toContainText("Núria");
  await page.clock.setSystemTime("2027-12-01");
  await app.open();
  await app.addEvent("In the way", "1 May");
  await app.drop(project);
  await app.button("Open the project", app.dialog).click();
  await expect(app.row("Müll.ics")).toContainText("1 event");
  expect(pdfFacts(await app.pdf())).toEqual(pdfFacts(pdf));
  await app.tab("Calendar");
  await app.field("Year").fill("2028");
  await expect(app.sheet("January 2028")).toContainText("Núria");
});

test("the forms keep what they do not know of the agenda file", async ({ app }) => {
  const text = `# Ours, since 2019
style = "wall"
year = 2027   # each November
week-start = "sunday"

[words]
notes = "Jottings"

# Lessons
[[event]]
text = "Piano"
date = [2027-01-05, 2027-01-19]
priority = "high" # never cut
`;
  // As Windows saves it, and zipped with its folder.
  await app.drop(
    zip("mine.zip", [
      file("Mine/agenda.toml", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")),
    ]),
  );
  await expect(app.sheet("January 2027")).toContainText("Piano");
  await app.tab("Events");
  await app.button(/^Piano/).click();
  await app.field("What").fill("Cello");
  await app.button("Save").click();
  await expect(app.sheet("January 2027")).toContainText("Cello");
  await app.tab("Calendar");
  await app.field("Year").fill("2028");
  await app.field("Year").blur();
  await expect(app.sheet("January 2028")).toBeVisible();
  expect(await app.agendaText()).toBe(text.replace("Piano", "Cello").replace("year = 2027", "year = 2028"));
});
