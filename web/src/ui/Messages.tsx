// The engine's messages, for someone without a terminal: flags become the page's own fields, and remedies buttons.

import type { ComponentChildren, JSX } from "preact";

import { isSingleFile } from "../engine/client";
import type { Message } from "../engine/types";
import { applyRemedy } from "../project/choices";
import { FONT_ENDINGS, wantedFont } from "../project/fonts";
import { AGENDA_FILE, baseName } from "../project/project";
import { isLoadingFont, project, summary } from "../state";
import { lookUp, say, settingName, valueName } from "../words";
import { FileButton } from "./fields";
import { addFiles, asksForRegion, dialog, placedMessages, placeOf, placeOfSetting, reveal } from "./view";

/** More of one place are folded away. */
const SHOWN_COUNT = 3;

/** The messages that are about the place with this id. */
export function Messages({ at }: { at: string }): JSX.Element | null {
  return (
    <MessageList
      messages={placedMessages.value.filter(({ place }) => place?.id === at).map(({ message }) => message)}
    />
  );
}

export function MessageList({ messages }: { messages: Message[] }): JSX.Element | null {
  if (messages.length === 0) return null;
  const views = messages.map((message, index) => <MessageView key={index} message={message} />);
  return (
    <div class="messages">
      {views.slice(0, SHOWN_COUNT)}
      {views.length > SHOWN_COUNT && (
        <details>
          <summary>{say("message.more", { count: views.length - SHOWN_COUNT })}</summary>
          {views.slice(SHOWN_COUNT)}
        </details>
      )}
    </div>
  );
}

interface Props {
  message: Message;
  /** Further buttons. */
  children?: ComponentChildren;
  onRemedy?: (key: string, value: string) => unknown;
}

export function MessageView({ message, children, onRemedy }: Props): JSX.Element {
  const { severity, text, hints, remedies, place, cause, isOwn } = message;
  if (message.isAboutAFont && severity === "warning" && summary.value?.missingCharacters.length)
    return <MissingLetters />;
  const [file, line = 0] = place ?? [];
  const isOnlyInTheText =
    file === AGENDA_FILE && (!cause || (cause.setting !== undefined && !placeOfSetting(cause.setting)));
  const remedy = onRemedy ?? ((key: string, value: string) => applyRemedy(message, key, value));
  return (
    <div class={`message ${severity}`}>
      {asksForRegion(message) && <b>{say("ask.country.why")}</b>}
      <p>
        <span class="unseen">{say(`message.${severity}`)} </span>
        <span lang={isOwn ? undefined : "en"}>
          {file !== undefined && file !== AGENDA_FILE && `${baseName(file)}, line ${line}: `}
          <Marked text={isOwn || (file ?? AGENDA_FILE) !== AGENDA_FILE ? text : capitalized(text)} />
        </span>
      </p>
      {(asksForRegion(message) ? [] : hints)
        .map((hint) => withoutCommands(hint, remedies.length > 0))
        .filter((hint) => hint !== "")
        .map((hint) => (
          <p key={hint} class="hint" lang={isOwn ? undefined : "en"}>
            <Marked text={capitalized(hint)} readsFlags />
          </p>
        ))}
      <div class="buttons">
        {remedies.map(([key, value]) => {
          const field = placeOfSetting(key);
          if (value === null && (!field || isInAForm())) return null;
          return (
            <button
              key={`${key} ${value}`}
              type="button"
              onClick={() => (value === null ? field && reveal(field) : remedy(key, value))}
            >
              {value === null ? (lookUp(`ask.${key}`) ?? settingName(key)) : remedyName(key, value)}
            </button>
          );
        })}
        {isOnlyInTheText && dialog.value?.name !== "toml" && (
          <button type="button" onClick={() => (dialog.value = { name: "toml", line })}>
            {say("toml.goToLine", { line })}
          </button>
        )}
        {children}
      </div>
    </div>
  );
}

/** A message away from its cause, with the way there. */
export function Trouble({ failure, lead }: { failure: Message; lead?: string }): JSX.Element {
  const place = placeOf(failure);
  return (
    <div class="messages">
      {lead !== undefined && <p>{lead}</p>}
      <MessageView message={failure}>
        {place && !asksForRegion(failure) && (
          <button type="button" onClick={() => reveal(place)}>
            {say("preview.showMe")}
          </button>
        )}
      </MessageView>
    </div>
  );
}

/** To go to a field would then close the form, and lose what is typed there. */
function isInAForm(): boolean {
  return dialog.value !== null && dialog.value.name !== "booklet";
}

function capitalized(text: string): string {
  return text.startsWith("agendum") ? text : text.charAt(0).toUpperCase() + text.slice(1);
}

/** Drops what only a terminal or an editor can follow, and the advice that buttons give. */
function withoutCommands(hint: string, hasButtons: boolean): string {
  const plain = hint.replace(
    / \(`\w+` in an agenda file\)|, or with `\w+` (on its import|in the agenda file)/g,
    "",
  );
  const clauses = (hasButtons ? plain.replace(/(^|: )[^:]*`--.*$/, "") : plain).split("; ");
  return clauses.filter((clause) => !clause.includes("`agendum ")).join("; ");
}

function remedyName(key: string, value: string): string {
  if (key === "columns") {
    const [use = "", ...column] = value.split("=");
    return `${column.join("=")}: ${valueName(key, use)}`;
  }
  if (key === "date_order") return valueName(key, value);
  return value === "true"
    ? settingName(key)
    : say("remedy", { setting: settingName(key), value: valueName(key, value) });
}

/** The engine quotes with backticks. In a hint, a quoted flag leads to its field. */
function Marked({ text, readsFlags = false }: { text: string; readsFlags?: boolean }): JSX.Element {
  const pieces = text.split(/`([^`]*)`/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const [, flag, value] = (readsFlags && /^--([a-z-]+)(?: (.*))?$/.exec(piece)) || [];
    const key = flag?.replaceAll("-", "_") ?? "";
    const place = placeOfSetting(key);
    if (!place) return <q key={index}>{piece}</q>;
    const name =
      value === undefined || key === "columns"
        ? settingName(key)
        : remedyName(key, value.replace(/^'|'$/g, ""));
    if (isInAForm()) return <q key={index}>{name}</q>;
    return (
      <button key={index} type="button" class="link" onClick={() => reveal(place)}>
        {name}
      </button>
    );
  });
  return <>{pieces}</>;
}

function MissingLetters(): JSX.Element {
  const MOST_LETTERS = 8;
  const pages = summary.value;
  const letters = pages?.missingCharacters.slice(0, MOST_LETTERS).join(" ") ?? "";
  const pack = pages && wantedFont(project.value, pages);
  if (isLoadingFont.value && !isSingleFile()) return <p class="message note">{say("font.loading")}</p>;
  return (
    <div class="message warning">
      <p>{say("font.missing", { letters })}</p>
      <p class="hint">{say("font.advice", { family: `Noto Sans ${pack?.name ?? ""}`.trim() })}</p>
      <div class="buttons">
        <FileButton
          label={say("font.choose")}
          accept={FONT_ENDINGS.map((ending) => `.${ending}`).join()}
          takesSeveral
          onFiles={addFiles}
        />
      </div>
    </div>
  );
}
