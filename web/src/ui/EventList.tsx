// The events of the agenda file itself.

import type { JSX } from "preact";

import type { Table } from "../engine/types";
import { withoutEvent } from "../project/events";
import { asText, eventsOf } from "../project/project";
import { change, summary, values } from "../state";
import { say } from "../words";
import { Icon, IconButton } from "./Icon";
import { Messages } from "./Messages";
import { dialog } from "./view";

export function removeEvent(event: Table): Promise<boolean> {
  return change((project) => withoutEvent(project, event), {
    saying: say("removed", { name: asText(event.text) }),
  });
}

export function EventList(): JSX.Element {
  const events = eventsOf(values.value);
  return (
    <section>
      <h2>{say("events.title")}</h2>
      <button type="button" onClick={() => (dialog.value = { name: "event" })}>
        <Icon name="plus" />
        {say("event.add")}
      </button>
      <p class="hint">{say("events.invitation")}</p>
      {events.length > 0 && (
        <ul class="rows">
          {events.map((event, index) => (
            <EventRow key={index} event={event} index={index} />
          ))}
        </ul>
      )}
    </section>
  );
}

function EventRow({ event, index }: { event: Table; index: number }): JSX.Element {
  const name = asText(event.text);
  const category = asText(event.category);
  const color = summary.value?.categories.find(
    ([known]) => known.toLowerCase() === category.toLowerCase(),
  )?.[1];
  const days = [event.date, event.until].map((day) => asText(day, "; ")).filter((day) => day !== "");
  return (
    <li id={`event-${index}`}>
      <div class="row">
        <button
          type="button"
          class="event"
          title={say("event.edit")}
          onClick={() => (dialog.value = { name: "event", index })}
        >
          <span class="dot" style={{ backgroundColor: color }} />
          <span dir="auto">{name}</span>
          <span class="hint">
            {[days.join(" – "), asText(event.time), category].filter((fact) => fact !== "").join(" · ")}
          </span>
        </button>
        <IconButton icon="remove" label={say("remove", { name })} onClick={() => removeEvent(event)} />
      </div>
      <Messages at={`event-${index}`} />
    </li>
  );
}
