// Takes cells that are copied from a spreadsheet.

import type { JSX } from "preact";
import { useState } from "preact/hooks";

import { fileOfPasted, isAnAddress } from "../project/intake";
import { say } from "../words";
import { closeDialog, Dialog } from "./Dialog";
import { Field } from "./fields";
import { addFiles } from "./view";

export function Paste(): JSX.Element {
  const [text, setText] = useState("");
  const add = (event: Event): void => {
    event.preventDefault();
    closeDialog();
    void addFiles([fileOfPasted(text)]);
  };
  return (
    <Dialog title={say("paste.title")}>
      <form onSubmit={add}>
        <Field label={say("paste.how")}>
          {(id) => (
            <textarea
              id={id}
              data-first
              rows={8}
              required
              wrap="off"
              value={text}
              onInput={({ currentTarget }) => setText(currentTarget.value)}
            />
          )}
        </Field>
        {isAnAddress(text) && <p class="message warning">{say("files.address")}</p>}
        <div class="buttons">
          <button type="button" onClick={closeDialog}>
            {say("cancel")}
          </button>
          <button class="primary" disabled={isAnAddress(text)}>
            {say("paste.add")}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
