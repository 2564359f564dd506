// The agenda file as text, for what the forms do not know.

import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";

import { AGENDA_FILE, projectOf } from "../project/project";
import { change, messages, project } from "../state";
import { say } from "../words";
import { closeDialog, Dialog } from "./Dialog";
import { TextInput } from "./fields";
import { MessageView } from "./Messages";

const EDITOR_ID = "agenda-text";

function selectLine(line: number): void {
  const editor = document.getElementById(EDITOR_ID) as HTMLTextAreaElement;
  const lines = editor.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
  editor.focus();
  editor.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  editor.scrollTop = ((line - 1) / lines.length) * editor.scrollHeight - editor.clientHeight / 2;
}

export function TomlEditor({ line }: { line?: number }): JSX.Element {
  useLayoutEffect(
    () => (line === undefined ? document.getElementById(EDITOR_ID)?.focus() : selectLine(line)),
    [],
  );
  const commit = (text: string): Promise<boolean> =>
    change(({ files }) => projectOf(text, files), { step: "the text" });
  const shown = messages.value.filter(
    ({ place, severity }) => severity === "error" || place?.[0] === AGENDA_FILE,
  );
  return (
    <Dialog title={AGENDA_FILE} class="editor">
      <p class="hint">{say("toml.how")}</p>
      <TextInput id={EDITOR_ID} label={AGENDA_FILE} hasLines value={project.value.text} onCommit={commit} />
      <div class="messages" aria-live="polite">
        {shown.map((message, index) => {
          const [file, line = 1] = message.place ?? [];
          return (
            <MessageView key={index} message={message}>
              {file === AGENDA_FILE && (
                <button type="button" onClick={() => selectLine(line)}>
                  {say("toml.goToLine", { line })}
                </button>
              )}
            </MessageView>
          );
        })}
      </div>
      <div class="buttons">
        <button type="button" class="primary" onClick={closeDialog}>
          {say("done")}
        </button>
      </div>
    </Dialog>
  );
}
