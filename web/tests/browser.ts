// How the tests and the benchmark start Chromium.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function chromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = folders.flatMap((folder) =>
    ["chromium", "chromium-browser"].map((name) => join(folder, name)),
  );
  const path = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (path === undefined) throw new Error("install Chromium, or give its path in CHROMIUM");
  return path;
}

export const launchOptions = {
  executablePath: chromium(),
  // Chromium's own calls home would hide those of the page.
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
};
