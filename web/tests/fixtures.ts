// Opens the page from the single file or from the folder. Every test fails if a request leaves the page,
// if its policy has to refuse anything, or if its script throws.

import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";

import { test as base, expect, type Locator, type Page } from "@playwright/test";

import { inWeb } from "../tools/paths";
import { file, type Upload } from "./outside";
import { serve } from "./server";

export { expect };

export interface Options {
  form: "single file" | "folder";
  /** The browser's date. */
  today: string;
}

export class App {
  constructor(
    readonly page: Page,
    readonly address: string,
  ) {}

  async open() {
    await this.page.goto(this.address);
    await expect(this.page.locator(".sheet .paper svg").first()).toBeVisible();
  }

  button(name: string | RegExp, within: Page | Locator = this.page) {
    return within.getByRole("button", { name, exact: true });
  }

  field(label: string, within: Page | Locator = this.page) {
    return within.getByLabel(label, { exact: true });
  }

  get dialog() {
    return this.page.getByRole("dialog");
  }

  sheet(label: string) {
    return this.page.getByRole("img", { name: label, exact: true });
  }

  row(fileName: string) {
    return this.page.getByRole("listitem", { name: fileName, exact: true });
  }

  async tab(name: string) {
    await this.page.getByRole("tab", { name }).click();
  }

  async settled() {
    await expect(this.page.locator(".preview")).toHaveAttribute("aria-busy", "false");
  }

  async chooseStyle(name: string) {
    await this.tab("Calendar");
    const all = this.button(/^Show all/);
    if (await all.isVisible()) await all.click();
    await this.page.getByRole("radio", { name, exact: true }).check();
  }

  async chooseFiles(button: string, files: Upload[]) {
    const chooser = this.page.waitForEvent("filechooser");
    await this.button(button).click();
    await (await chooser).setFiles(files);
  }

  /** As from a file manager, on to any part of the page. */
  async drop(...files: Upload[]) {
    const contents = files.map(({ name, buffer }) => [name, buffer.toString("base64")] as const);
    const dataTransfer = await this.page.evaluateHandle((contents) => {
      const transfer = new DataTransfer();
      for (const [name, text] of contents)
        transfer.items.add(new File([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))], name));
      return transfer;
    }, contents);
    await this.page.locator("header").dispatchEvent("drop", { dataTransfer });
  }

  /** A script cannot put a folder in a drop, so the browser itself is told to. */
  async dropFolder(path: string) {
    const browser = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"] as const)
      await browser.send("Input.dispatchDragEvent", { type, x: 700, y: 400, data });
  }

  async addEvent(text: string, date: string) {
    await this.tab("Events");
    await this.button("Add an event").click();
    await this.field("What").fill(text);
    await this.field("When").fill(date);
    await this.button("Save").click();
    await expect(this.page.getByText(`Added “${text}”.`)).toBeVisible();
  }

  async editText(change: (text: string) => string) {
    await this.tab("More");
    await this.button("Edit agenda.toml").click();
    const editor = this.dialog.getByRole("textbox");
    const before = await editor.inputValue();
    await editor.fill(change(before));
    await this.button("Done").click();
    return before;
  }

  agendaText() {
    return this.editText((text) => text);
  }

  async download(button: Locator) {
    const started = this.page.waitForEvent("download");
    await button.click();
    const download = await started;
    const path = test.info().outputPath(download.suggestedFilename());
    await download.saveAs(path);
    return { ...file(download.suggestedFilename(), await readFile(path)), path };
  }

  async pdf() {
    return (await this.download(this.page.locator(".download .primary"))).buffer;
  }

  async downloadOther(name: string) {
    await this.button("More downloads").click();
    return this.download(this.button(new RegExp(`^${name}`), this.dialog));
  }
}

export const test = base.extend<Options & { app: App; complaints: string[] }, { host: string }>({
  form: ["single file", { option: true }],
  today: ["2026-12-20", { option: true }],
  host: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads this pattern to learn what a fixture needs.
    async ({}, use) => {
      const { server, address } = await serve();
      await use(address);
      server.close();
    },
    { scope: "worker" },
  ],
  complaints: async ({ context, form, host }, use) => {
    const complaints: string[] = [];
    const own = form === "folder" ? host : pathToFileURL(inWeb("dist/agendum.html")).href;
    context.on("request", (request) => {
      const isOwn = [own, "blob:", "data:"].some((start) => request.url().startsWith(start));
      if (
        !isOwn ||
        request.method() !== "GET" ||
        (request.url().startsWith(own) && request.url().includes("?"))
      ) {
        complaints.push(`request: ${request.url()}`);
      }
    });
    context.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    context.on("weberror", (error) => complaints.push(String(error.error())));
    context.on("dialog", (dialog) => {
      if (dialog.type() !== "beforeunload") complaints.push(`dialog: ${dialog.message()}`);
      void dialog.accept();
    });
    await use(complaints);
    expect(complaints).toEqual([]);
  },
  app: async ({ page, form, host, today, complaints }, use) => {
    await page.clock.install({ time: `${today}T12:00:00Z` });
    const app = new App(page, form === "folder" ? host : pathToFileURL(inWeb("dist/agendum.html")).href);
    await app.open();
    expect(complaints).toEqual([]);
    await use(app);
  },
});
