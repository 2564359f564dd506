// The button for the PDF, and the dialogs for all else that can be downloaded.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

import { reasonOf } from "../engine/client";
import type { Export, Flags, Format, Message, PrintingStep } from "../engine/types";
import { exported, saveExport, saveProjectZip } from "../project/downloads";
import { asText } from "../project/project";
import { messages, notice, project, report, settingOf, summary, values } from "../state";
import { counted, lookUp, say, settingName, valueName } from "../words";
import { closeDialog, Dialog } from "./Dialog";
import { Field, FileButton, type Options, Select } from "./fields";
import { Icon } from "./Icon";
import { MessageView, Trouble } from "./Messages";
import { addFiles, asksForRegion, dialog } from "./view";

const OTHER_FORMATS = ["ics", "tex", "eve"] as const;
/** The papers that printers take. */
const SHEETS = ["a4", "a3", "letter", "tabloid"];

/** What only this output has to say. The preview has said the rest. */
function newsOf(result: Export): Message[] {
  return result.messages.filter(({ text }) => messages.value.every((known) => known.text !== text));
}

/** People print what they download, and may not have opened the tab that says a date is missing or in doubt. */
function firstDoubt(all: Message[]): Message | undefined {
  return (
    all.find(({ severity }) => severity === "warning") ??
    all.find((message) => asksForRegion(message) || message.remedies.some(([key]) => key === "date_order"))
  );
}

async function download(format: Format): Promise<void> {
  const result = await exported(format);
  const name = await saveExport(result);
  const doubt = firstDoubt(result.messages);
  notice.value = doubt
    ? { failure: doubt, lead: say("download.butCheck", { name }) }
    : { text: say(format === "pdf" ? "download.printed" : "download.saved", { name }) };
}

export function DownloadButton(): JSX.Element {
  const [isBusy, setIsBusy] = useState(false);
  const downloadPdf = (): void => {
    if (isBusy) return;
    setIsBusy(true);
    void download("pdf")
      .catch(report)
      .finally(() => setIsBusy(false));
  };
  return (
    <div class="download">
      <button
        type="button"
        class="primary"
        aria-label={say("download.pdf")}
        aria-busy={isBusy}
        onClick={downloadPdf}
      >
        <Icon name="download" />
        <span class="wide-only">{say("download.pdf")}</span>
        <span class="narrow-only">PDF</span>
      </button>
      <button
        type="button"
        aria-label={say("download.more")}
        onClick={() => (dialog.value = { name: "downloads" })}
      >
        <span class="wide-only">{say("download.more")}</span>
        <Icon name="down" />
      </button>
    </div>
  );
}

export function Downloads(): JSX.Element {
  const offer = (
    name: "booklet" | "project" | (typeof OTHER_FORMATS)[number],
    act: () => unknown,
  ): JSX.Element => (
    <li key={name}>
      <button
        type="button"
        class="offer"
        data-first={name === "booklet" || undefined}
        onClick={() => {
          closeDialog();
          Promise.resolve(act()).catch(report);
        }}
      >
        {say(`download.${name}`)}
        <span class="hint">{say(`download.${name}.about`)}</span>
      </button>
    </li>
  );
  return (
    <Dialog title={say("download.more")}>
      <ul class="rows">
        {offer("booklet", () => (dialog.value = { name: "booklet" }))}
        {offer(
          "project",
          async () => (notice.value = { text: say("download.saved", { name: await saveProjectZip() }) }),
        )}
        {OTHER_FORMATS.map((format) => offer(format, () => download(format)))}
      </ul>
      <div class="buttons">
        <FileButton
          label={say("download.openProject")}
          accept=".zip,.toml"
          onFiles={(files) => {
            closeDialog();
            return addFiles(files);
          }}
        />
      </div>
    </Dialog>
  );
}

export function Booklet(): JSX.Element {
  const [chosen, setChosen] = useState<Record<string, string>>({
    booklet: asText(values.value.booklet) || (summary.value?.paper?.includes("letter") ? "letter" : "a4"),
    duplex: asText(values.value.duplex),
  });
  const [made, setMade] = useState<Export | { error: Message } | null>(null);
  useEffect(() => {
    let isLatest = true;
    setMade(null);
    // A print shop's margins have no place on a folded sheet.
    const flags: Flags = [
      ...Object.entries(chosen).filter(([, value]) => value !== ""),
      ["bleed", "0mm"],
      ["crop_marks", "false"],
    ];
    void exported("pdf", flags, "-booklet")
      .catch((thrown: unknown) => ({ error: reasonOf(thrown) }))
      .then((result) => isLatest && setMade(result));
    return () => void (isLatest = false);
  }, [chosen, project.value]);

  const set = (key: string, value: string): void => setChosen({ ...chosen, [key]: value });
  const field = (key: string, label: string, options: Options): JSX.Element => (
    <Field label={label}>
      {(id) => (
        <Select id={id} value={chosen[key] ?? ""} options={options} onChoose={(value) => set(key, value)} />
      )}
    </Field>
  );
  const named = (key: string, words: string[]): Options => words.map((word) => [word, valueName(key, word)]);
  const ready = made && "files" in made ? made : null;
  const doubt = firstDoubt(messages.value);
  return (
    <Dialog title={say("download.booklet")}>
      <div class="pairs">
        {field("booklet", say("booklet.sheet"), named("booklet", SHEETS))}
        {field("duplex", settingName("duplex"), [
          ["", say("automatic")],
          ...named("duplex", settingOf("duplex")?.values ?? []),
        ])}
      </div>
      <div class="booklet" aria-live="polite">
        {!made && <p class="hint">{say("page.starting")}</p>}
        {made && "error" in made && <MessageView message={made.error} onRemedy={set} />}
        {ready && (
          <>
            <h3>{say("booklet.steps")}</h3>
            <PrintingSteps steps={ready.printingSteps} />
            {newsOf(ready).map((message) => (
              <MessageView key={message.text} message={message} onRemedy={set} />
            ))}
            {doubt && (
              <>
                <h3>{say("booklet.check")}</h3>
                <Trouble failure={doubt} />
              </>
            )}
          </>
        )}
      </div>
      <div class="buttons">
        <button
          type="button"
          class="primary"
          aria-disabled={!ready}
          onClick={() => ready && void saveExport(ready).catch(report)}
        >
          <Icon name="download" />
          {say("booklet.download")}
        </button>
      </div>
    </Dialog>
  );
}

export function PrintingSteps({ steps }: { steps: PrintingStep[] }): JSX.Element {
  const inWords = ({ step, count = 0, paper = "", duplex = "", text = "" }: PrintingStep): string => {
    if (step !== "print") return lookUp(`booklet.${step}`, { count }) ?? text;
    return counted("booklet.print", count, {
      paper: valueName("paper", paper),
      sides: lookUp(`booklet.${duplex}`) ?? duplex,
    });
  };
  return (
    <ol class="steps">
      {steps.map((step) => (
        <li key={step.step}>{inWords(step)}</li>
      ))}
    </ol>
  );
}
