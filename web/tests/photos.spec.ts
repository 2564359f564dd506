import { unzipSync } from "fflate";
import sharp from "sharp";

import { expect, test } from "./fixtures";
import { colorAt, file, pdfFacts, pdfOf, picture, zip } from "./outside";

// Both rows must be in sight, since a scroll would end the drag.
test.use({ viewport: { width: 1280, height: 1100 } });

test("pictures are dropped in, reordered and cropped, and the project's zip prints them alike", async ({
  app,
  page,
}) => {
  await app.drop(await picture("IMG_10.jpg", "lime"), await picture("IMG_9.jpg", "red", "blue"));
  const [twoColours, green] = [app.row("IMG_9.jpg"), app.row("IMG_10.jpg")];
  await expect(twoColours.getByRole("heading")).toHaveText("January 2027");
  await app.field("Caption", twoColours).fill("Dusk, at last");
  await app.field("Fill the frame", twoColours).check();
  const frame = twoColours.getByRole("slider");
  await expect(frame).toBeVisible();
  const middleOf = (pdf: Buffer, page: number) => colorAt(pdf, page, 0.5, 0.25);
  expect(await middleOf(await app.pdf(), 2)).toBe("red");

  await frame.hover();
  const box = await frame.boundingBox();
  await page.mouse.down();
  await page.mouse.move((box?.x ?? 0) + 50, (box?.y ?? 0) + 300, { steps: 3 });
  await page.mouse.up();
  await expect(frame).toHaveAttribute("aria-valuenow", "100");
  await app.button("Move IMG_9.jpg later").click();
  await expect(green.getByRole("heading")).toHaveText("January 2027");
  const pdf = await app.pdf();
  expect([await middleOf(pdf, 2), await middleOf(pdf, 3)]).toEqual(["green", "blue"]);
  expect(pdfFacts(pdf).pages[2]).toContain("Dusk, at last");

  const again = pdfOf((await app.downloadOther("Project")).path);
  expect(pdfFacts(again)).toEqual(pdfFacts(pdf));
  expect(await middleOf(again, 3)).toBe("blue");

  await frame.press("ArrowUp");
  await expect(frame).not.toHaveAttribute("aria-valuenow", "100");
  await twoColours.getByRole("heading").dragTo(green.getByRole("heading"));
  await expect(twoColours.getByRole("heading")).toHaveText("January 2027");

  const latex = unzipSync((await app.downloadOther("LaTeX")).buffer);
  const [source, ...pictures] = Object.keys(latex);
  expect([source, pictures.length]).toEqual(["photo-2027.tex", 2]);
  for (const path of pictures) expect(Buffer.from(latex[source ?? ""] ?? []).toString()).toContain(path);
});

test("a picture that cannot be read is named, and the others are kept @once", async ({ app, page }) => {
  const album = [
    file("IMG_1.HEIC", "no picture"),
    await picture("IMG_2.jpg", "red"),
    file("IMG_3.mp4", "film"),
    file(
      "IMG_4.gif",
      await sharp((await picture("", "blue")).buffer)
        .gif()
        .toBuffer(),
    ),
  ];
  await app.drop(zip("album.zip", album));
  await expect(page.locator(".notice")).toContainText("cannot read the picture “IMG_1.HEIC”");
  await expect(page.locator(".photo")).toHaveCount(2);
});
