// Adds or edits one event, and shows the days that its words mean while they are typed.

import type { JSX } from "preact";
import { useEffect, useId, useMemo, useRef, useState } from "preact/hooks";

import { ask, Failure, reasonOf } from "../engine/client";
import type { PrintedDay, Table } from "../engine/types";
import {
  type Draft,
  draftOf,
  indexOf,
  read,
  type Reading,
  type TextKey,
  typedDay,
  withDateOrder,
} from "../project/events";
import { asText, eventsOf } from "../project/project";
import { change, project, report, summary, values } from "../state";
import { counted, lookUp, occurrenceInWords, periodInWords, say } from "../words";
import { closeDialog, Dialog } from "./Dialog";
import { removeEvent } from "./EventList";
import { Check, Field } from "./fields";
import { MessageList, MessageView } from "./Messages";
import { dialog, unsavedDraft } from "./view";

/** A date is wrong until it is whole, so an error waits this long for the next key. */
const ERROR_DELAY_MS = 700;
const RARER_KEYS: TextKey[] = ["until", "since", "repeat_from", "repeat_until", "except"];

interface Props {
  /** Of the event to edit. */
  index?: number;
  /** Where in the preview a new one was asked for. */
  day?: PrintedDay;
  category?: string | null;
}

export function EventForm({ index: editedIndex, day, category }: Props): JSX.Element {
  const [original] = useState(() =>
    editedIndex === undefined ? undefined : eventsOf(values.value)[editedIndex],
  );
  const isNew = original === undefined;
  const [draft, setDraft] = useState(
    () => (isNew && !day && unsavedDraft.peek()) || draftOf(original ?? { category: category ?? "" }),
  );
  const [hasRarerKeys] = useState(() => draft.holy || RARER_KEYS.some((key) => draft[key] !== ""));
  const reading = useReading(original, draft);
  const isSettled = useRef(false);
  const [daysId, categoriesId] = [useId(), useId()];

  useEffect(() => {
    if (day)
      typedDay(project.value, day).then(
        (date) => setDraft((old) => ({ ...old, date: old.date || date })),
        report,
      );
  }, []);

  const finish = (): void => {
    isSettled.current = true;
    closeDialog();
  };
  const save = async (event: Event): Promise<void> => {
    event.preventDefault();
    // Enter may be pressed twice.
    if (isSettled.current) return;
    isSettled.current = true;
    const now = await read(project.value, indexOf(project.value, original), draft).catch(
      (thrown: unknown) => ({
        error: reasonOf(thrown),
      }),
    );
    isSettled.current = false;
    if ("error" in now) return reading.show(now);
    finish();
    await change(
      async (project) => {
        const index = indexOf(project, original);
        const saved = await read(project, index, draft);
        if ("error" in saved) throw new Failure(saved.error);
        return withDateOrder(saved, index);
      },
      { saying: say(isNew ? "event.added" : "event.changed", { name: draft.text }) },
    );
  };
  const field = (
    key: TextKey,
    more: JSX.IntrinsicElements["input"] & { "data-first"?: true } = {},
  ): JSX.Element => (
    <Field key={key} label={say(`event.${key}`)}>
      {(id) => (
        <input
          {...more}
          id={id}
          dir="auto"
          autocomplete="off"
          value={draft[key]}
          placeholder={lookUp(`event.${key}.example`)}
          onInput={({ currentTarget: { value } }) => setDraft((old) => ({ ...old, [key]: value }))}
        />
      )}
    </Field>
  );
  return (
    <Dialog
      title={say(isNew ? "event.add" : "event.edit")}
      onClose={() => isNew && (unsavedDraft.value = isSettled.current || draft.text === "" ? null : draft)}
    >
      {day && <AlreadyThere day={day} />}
      <form onSubmit={(event) => void save(event)}>
        {field("text", { required: true, pattern: ".*\\S.*", "data-first": true })}
        {field("date", { required: true, "aria-describedby": daysId })}
        <div id={daysId} class="next-days" aria-live="polite">
          <NextDays reading={draft.date.trim() === "" ? null : reading.shown} />
        </div>
        <div class="pairs">
          {field("time")}
          {field("end_time")}
          {field("category", { list: categoriesId })}
          {field("location")}
        </div>
        <datalist id={categoriesId}>
          {summary.value?.categories.map(([name]) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        <details open={hasRarerKeys}>
          <summary>{say("event.more")}</summary>
          <div class="pairs">{RARER_KEYS.map((key) => field(key))}</div>
          <Check
            label={say("event.holy")}
            isOn={draft.holy}
            onSwitch={(holy) => setDraft((old) => ({ ...old, holy }))}
          />
        </details>
        <div class="buttons">
          {!isNew && (
            <button type="button" class="link apart" onClick={() => void removeEvent(original).then(finish)}>
              {say("event.delete")}
            </button>
          )}
          <button type="button" onClick={finish}>
            {say("cancel")}
          </button>
          <button class="primary">{say("event.save")}</button>
        </div>
      </form>
    </Dialog>
  );
}

/** Asks the engine after each key, but never has more than one question under way. */
function useReading(
  original: Table | undefined,
  draft: Draft,
): { shown: Reading | null; show: (reading: Reading) => void } {
  const [shown, show] = useState<Reading | null>(null);
  const lastQuestion = useRef<Promise<unknown>>(Promise.resolve());
  const whatDecides = useMemo(() => JSON.stringify({ ...draft, text: "", location: "" }), [draft]);
  useEffect(() => {
    if (draft.date.trim() === "") return show(null);
    let isLatest = true;
    let timer: number | undefined;
    lastQuestion.current = lastQuestion.current.then(async () => {
      if (!isLatest) return;
      const reading = await read(project.value, indexOf(project.value, original), draft).catch(
        (thrown: unknown) => ({
          error: reasonOf(thrown),
        }),
      );
      if (!isLatest) return;
      show("error" in reading ? null : reading);
      if ("error" in reading) timer = window.setTimeout(() => show(reading), ERROR_DELAY_MS);
    });
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [whatDecides, project.value]);
  return { shown, show };
}

function NextDays({ reading }: { reading: Reading | null }): JSX.Element {
  if (!reading) return <p class="hint">{say("event.date.how")}</p>;
  if ("error" in reading) {
    const { error } = reading;
    return (
      <>
        <MessageView message={error} />
        <p class="hint">{say("event.date.how")}</p>
      </>
    );
  }
  const { days, countOnPages, messages } = reading.next;
  const pages = summary.value;
  const isYearly =
    days.length > 1 &&
    new Set(days.map(({ first }) => first.month)).size === 1 &&
    days[0]?.first.year !== days[1]?.first.year;
  return (
    <>
      <ul>
        {days.map((occurrence, place) => (
          <li key={place} class={place < countOnPages ? undefined : "later"}>
            {occurrenceInWords(occurrence)}
          </li>
        ))}
      </ul>
      {countOnPages > days.length && <p class="hint">{counted("event.times", countOnPages)}</p>}
      {countOnPages === 0 && pages && (
        <p class="message warning">
          {say("event.notOnPages", { period: periodInWords(pages.firstDay, pages.lastDay) })}
        </p>
      )}
      {pages?.areForEveryYear && !isYearly && <p class="message warning">{say("event.notEveryYear")}</p>}
      <MessageList messages={messages} />
    </>
  );
}

/** Whoever clicks on a day may mean an event that stands there. */
function AlreadyThere({ day }: { day: PrintedDay }): JSX.Element | null {
  const [indices, setIndices] = useState<number[]>([]);
  useEffect(() => void ask("ownEventsOn", [day.number]).then(setIndices, report), []);
  if (indices.length === 0) return null;
  const events = eventsOf(values.value);
  return (
    <p class="already-there">
      {say("event.orEdit")}
      {indices.map((index) => (
        <button
          key={index}
          type="button"
          class="link"
          onClick={() => (dialog.value = { name: "event", index })}
        >
          {asText(events[index]?.text)}
        </button>
      ))}
    </p>
  );
}
