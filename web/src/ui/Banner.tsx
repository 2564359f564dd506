// Above the pages: what is wrong with them, and the messages that are about the whole calendar.

import type { JSX } from "preact";

import { isPreviewOld, isUnsaved, layOutAgain, past, summary, undo } from "../state";
import { counted, say } from "../words";
import { PrintingSteps } from "./Downloads";
import { MessageList, MessageView } from "./Messages";
import { placedMessages, reveal } from "./view";

export function Banner(): JSX.Element {
  const all = placedMessages.value;
  const general = all.filter(({ place }) => !place).map(({ message }) => message);
  const notes = general.filter(({ severity }) => severity === "note");
  const errorPlace = all.find(({ message, place }) => message.severity === "error" && place)?.place;
  const steps = summary.value?.printingSteps ?? [];
  return (
    <div class="banner" role="status">
      {isUnsaved.value && <p class="message warning">{say("page.unsaved")}</p>}
      {(isPreviewOld.value || errorPlace) && (
        <div class="message error with-buttons">
          <p>{say(isPreviewOld.value ? "preview.old" : "preview.leftOut")}</p>
          <div class="buttons">
            {errorPlace && (
              <button type="button" onClick={() => reveal(errorPlace)}>
                {say("preview.showMe")}
              </button>
            )}
            {past.value.length > 0 && (
              <button type="button" onClick={() => void undo()}>
                {say("undo")}
              </button>
            )}
            {general.some(({ hasStoppedTheEngine }) => hasStoppedTheEngine) && (
              <button type="button" onClick={layOutAgain}>
                {say("preview.tryAgain")}
              </button>
            )}
          </div>
        </div>
      )}
      <MessageList messages={general.filter(({ severity }) => severity !== "note")} />
      {notes.length > 0 && (
        <details>
          <summary>{counted("preview.notes", notes.length)}</summary>
          {notes.map((note, index) => (
            <MessageView key={index} message={note} />
          ))}
        </details>
      )}
      {steps.length > 0 && (
        <details>
          <summary>{say("booklet.steps")}</summary>
          <PrintingSteps steps={steps} />
        </details>
      )}
    </div>
  );
}
