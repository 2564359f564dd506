// The whole page: the head, the panel of choices beside the preview, and whichever dialog is open.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

import { Failure } from "../engine/client";
import { droppedFiles } from "../project/folders";
import { fileOfPasted, isAnAddress } from "../project/intake";
import { future, notice, past, redo, report, summary, undo } from "../state";
import { say } from "../words";
import { About } from "./About";
import { Question } from "./Dialog";
import { Booklet, DownloadButton, Downloads } from "./Downloads";
import { EventForm } from "./EventForm";
import { IconButton } from "./Icon";
import { MessageView, Trouble } from "./Messages";
import { Panel } from "./Panel";
import { Paste } from "./Paste";
import { Preview } from "./Preview";
import { TomlEditor } from "./TomlEditor";
import { addFiles, dialog, startFailure } from "./view";

/** How long a word on what was done stays. One on what failed stays until it is closed. */
const NOTICE_MS = 8000;

export function App(): JSX.Element {
  const isDragging = useDropAndPaste();
  useUndoKeys();
  return (
    <>
      <header>
        <h1>
          agendum <span>{say("page.tagline")}</span>
        </h1>
        {summary.value && (
          <div class="actions">
            <IconButton icon="undo" label={say("undo")} onClick={undo} isDisabled={past.value.length === 0} />
            <IconButton
              icon="redo"
              label={say("redo")}
              onClick={redo}
              isDisabled={future.value.length === 0}
            />
            <DownloadButton />
          </div>
        )}
      </header>
      {summary.value ? (
        <main>
          <Panel />
          <Preview summary={summary.value} />
        </main>
      ) : (
        <main class="starting">
          {startFailure.value ? <MessageView message={startFailure.value} /> : <p>{say("page.starting")}</p>}
        </main>
      )}
      <Notice />
      <OpenDialog />
      {isDragging && <div class="drop-veil">{say("files.dropHere")}</div>}
    </>
  );
}

function OpenDialog(): JSX.Element | null {
  const open = dialog.value;
  switch (open?.name) {
    case "event":
      return <EventForm key={open.index} {...open} />;
    case "toml":
      return <TomlEditor line={open.line} />;
    case "downloads":
      return <Downloads />;
    case "booklet":
      return <Booklet />;
    case "paste":
      return <Paste />;
    case "about":
      return <About />;
    case "question":
      return <Question {...open} />;
    case undefined:
      return null;
  }
}

function Notice(): JSX.Element {
  const shown = notice.value;
  useEffect(() => {
    if (!shown || "failure" in shown) return;
    const timer = setTimeout(() => (notice.value = null), NOTICE_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div class="notices" role="status">
      {shown && (
        <div class={"failure" in shown ? "notice failure" : "notice"}>
          {"failure" in shown ? <Trouble {...shown} /> : <p>{shown.text}</p>}
          {"canUndo" in shown && (
            <button type="button" class="link" onClick={() => void undo()}>
              {say("undo")}
            </button>
          )}
          <IconButton icon="close" label={say("close")} onClick={() => (notice.value = null)} />
        </div>
      )}
    </div>
  );
}

/** There the browser's own paste and undo are meant. */
function isInAText(target: EventTarget | null): boolean {
  return (
    target instanceof HTMLTextAreaElement ||
    (target instanceof HTMLInputElement && ["text", "number", "date"].includes(target.type))
  );
}

/** Files can be dropped and cells pasted anywhere. Returns whether files are held over the page. */
function useDropAndPaste(): boolean {
  const [isDragging, setIsDragging] = useState(false);
  useEffect(() => {
    const takeText = (text: string): void => {
      if (isAnAddress(text)) report(Failure.saying(say("files.address")));
      else if (/[\t\n]/.test(text.trim())) void addFiles([fileOfPasted(text)]);
    };
    const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes("Files") ?? false;
    // Without these, the browser would leave the page for what is dropped.
    document.ondragover = (event) => {
      if (hasFiles(event) || !isInAText(event.target)) event.preventDefault();
      setIsDragging(hasFiles(event));
    };
    document.ondragleave = (event) => event.relatedTarget || setIsDragging(false);
    document.ondrop = (event) => {
      setIsDragging(false);
      if (!event.dataTransfer || (!hasFiles(event) && isInAText(event.target))) return;
      event.preventDefault();
      if (!summary.value) return;
      if (hasFiles(event)) droppedFiles(event.dataTransfer).then(addFiles, report);
      else takeText(event.dataTransfer.getData("text/plain"));
    };
    document.onpaste = ({ target, clipboardData }) => {
      if (isInAText(target) || dialog.value || !clipboardData || !summary.value) return;
      // A spreadsheet also offers a picture of the cells, so the text comes first.
      const text = clipboardData.getData("text/plain");
      if (text.includes("\t") || clipboardData.files.length === 0) takeText(text);
      else void addFiles([...clipboardData.files]);
    };
  }, []);
  return isDragging;
}

function useUndoKeys(): void {
  useEffect(() => {
    document.onkeydown = (event) => {
      const key = event.key.toLowerCase();
      if (
        !(event.ctrlKey || event.metaKey) ||
        !["z", "y"].includes(key) ||
        isInAText(event.target) ||
        dialog.value
      )
        return;
      event.preventDefault();
      void (key === "y" || event.shiftKey ? redo() : undo());
    };
  }, []);
}
