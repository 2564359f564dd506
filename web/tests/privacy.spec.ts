// fixtures.ts watches the requests of every test. Here the page's policy is put to the test.

import { expect, test } from "./fixtures";
import { serve } from "./server";

test("the policy lets nothing out, from the page or its worker, and runs no other script", async ({
  app,
  page,
  complaints,
}) => {
  // Another origin, which is the test's own.
  const { server, address } = await serve();
  let requestCount = 0;
  server.on("request", () => requestCount++);
  const isFetched = (address: string) =>
    fetch(address, { mode: "no-cors" }).then(
      () => true,
      () => false,
    );
  expect([
    await page.evaluate(isFetched, address),
    await page.workers()[0]?.evaluate(isFetched, address),
  ]).toEqual([false, false]);
  await page.evaluate(async (address) => {
    const image = Object.assign(new Image(), { src: address });
    await image.decode().catch(() => undefined);
    document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
  }, address);
  await expect(page).not.toHaveTitle("ran");
  await expect(app.sheet("January 2027")).toBeVisible();
  expect(requestCount).toBe(0);
  server.close();

  await expect
    .poll(() => complaints.filter((text) => text.includes("Content Security Policy")).length)
    .toBeGreaterThanOrEqual(3);
  complaints.length = 0;
});

test("the single file works offline @once", async ({ app, context }) => {
  await context.setOffline(true);
  await app.open();
  expect((await app.pdf()).subarray(0, 4).toString()).toBe("%PDF");
});
