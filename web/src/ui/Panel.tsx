// The choices beside the preview, under their tabs.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

import { savePageLanguage } from "../project/storage";
import { eraseEverything, project, summary, values } from "../state";
import { languageName, pageLanguage, pageLanguages, say } from "../words";
import { Basics } from "./Basics";
import { EventList } from "./EventList";
import { Select } from "./fields";
import { FileList } from "./FileList";
import { MoreSettings } from "./MoreSettings";
import { Photos } from "./Photos";
import { askUser, dialog, placedMessages, tab, type Tab, unsavedDraft } from "./view";

export function Panel(): JSX.Element {
  const hasPhotos = values.value.photos !== undefined || !summary.value?.unusedSettings.includes("photos");
  const tabs: Tab[] = hasPhotos ? ["calendar", "events", "photos", "more"] : ["calendar", "events", "more"];
  const open = tabs.includes(tab.value) ? tab.value : "calendar";
  const step = (event: KeyboardEvent): void => {
    const place = tabs.indexOf(open);
    const next = { ArrowLeft: place - 1, ArrowRight: place + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    tab.value = tabs.at(next % tabs.length) ?? open;
    document.getElementById(`tab-${tab.value}`)?.focus();
  };
  // On a phone the whole page scrolls, and another tab should start at its top.
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const hidden =
      (document.querySelector("header")?.offsetHeight ?? 0) -
      (panel.current?.getBoundingClientRect().top ?? 0);
    if (hidden > 0) scrollBy(0, -hidden);
  }, [open]);
  return (
    <div class="panel" ref={panel}>
      <div role="tablist" aria-label={say("tab.all")} onKeyDown={step}>
        {tabs.map((name) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={`tab-${name}`}
            aria-controls="choices"
            aria-selected={name === open}
            tabIndex={name === open ? 0 : -1}
            onClick={() => (tab.value = name)}
          >
            {say(`tab.${name}`)}
            <Badge tab={name} />
          </button>
        ))}
      </div>
      <div class="scrolled" key={open}>
        <div role="tabpanel" id="choices" aria-labelledby={`tab-${open}`}>
          {project.value.values ? <Choices tab={open} /> : <MendFirst />}
        </div>
        <Foot />
      </div>
    </div>
  );
}

function Choices({ tab }: { tab: Tab }): JSX.Element {
  switch (tab) {
    case "calendar":
      return <Basics />;
    case "events":
      return (
        <>
          <FileList />
          <EventList />
        </>
      );
    case "photos":
      return <Photos />;
    case "more":
      return <MoreSettings />;
  }
}

/** Counts the errors and warnings that the tab holds. */
function Badge({ tab }: { tab: Tab }): JSX.Element | null {
  const severities = placedMessages.value
    .filter(({ place }) => place?.tab === tab)
    .map(({ message }) => message.severity);
  const count = severities.filter((severity) => severity !== "note").length;
  if (count === 0) return null;
  return (
    <span class={severities.includes("error") ? "badge error" : "badge"}>
      <span class="unseen">{say("message.warning")} </span>
      {count}
    </span>
  );
}

function MendFirst(): JSX.Element {
  return (
    <section>
      <p>{say("toml.mendFirst")}</p>
      <button type="button" onClick={() => (dialog.value = { name: "toml" })}>
        {say("toml.open")}
      </button>
    </section>
  );
}

function Foot(): JSX.Element {
  const erase = async (): Promise<void> => {
    if (!(await askUser(say("erase.question"), say("erase")))) return;
    unsavedDraft.value = null;
    await eraseEverything();
  };
  const chooseLanguage = (tag: string): void => {
    pageLanguage.value = tag;
    // Without storage it holds for this visit.
    savePageLanguage(tag).catch(() => undefined);
  };
  return (
    <footer>
      <p>{say("page.private")}</p>
      <div class="foot-links">
        <button type="button" class="link" onClick={() => void erase()}>
          {say("erase")}
        </button>
        <button type="button" class="link" onClick={() => (dialog.value = { name: "about" })}>
          {say("about")}
        </button>
        <Select
          label={say("page.language")}
          value={pageLanguage.value}
          options={pageLanguages.map((tag) => [tag, languageName(tag, tag)])}
          onChoose={chooseLanguage}
        />
      </div>
    </footer>
  );
}
