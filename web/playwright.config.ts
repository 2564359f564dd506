import { defineConfig } from "@playwright/test";

import { launchOptions } from "./tests/browser";
import type { Options } from "./tests/fixtures";

export default defineConfig<Options>({
  testDir: "tests",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    launchOptions,
    locale: "en-GB",
    timezoneId: "Europe/London",
    viewport: { width: 1280, height: 800 },
  },
  projects: [
    { name: "single file", use: { form: "single file" } },
    { name: "folder", use: { form: "folder" }, grepInvert: /@once/ },
  ],
});
