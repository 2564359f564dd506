// Every other setting that bears on the chosen style, and the way to the agenda file's text.

import type { JSX } from "preact";

import type { Setting } from "../engine/types";
import { catalog, summary, values } from "../state";
import { say } from "../words";
import { SettingField } from "./SettingField";
import { dialog, openGroup, openGroups, placedMessages, TAB_OF_SETTING } from "./view";

const GROUPS: Setting["group"][] = ["pages", "period", "events", "language", "printing"];
/** These are for scripts, or are chosen file by file. */
const NOT_OFFERED = ["today", "offline", "columns", "encoding"];

export function MoreSettings(): JSX.Element {
  const unused = summary.value?.unusedSettings ?? [];
  // What is set stays in sight whatever the style, so that it can be taken back.
  const isOffered = ({ key }: Setting): boolean =>
    !(key in TAB_OF_SETTING) &&
    (values.value[key] !== undefined || !(NOT_OFFERED.includes(key) || unused.includes(key)));
  const offered = catalog.value.settings.filter(isOffered);
  return (
    <>
      {GROUPS.map((group) => {
        const keys = offered.filter((setting) => setting.group === group).map(({ key }) => key);
        const isOpen = openGroups.value.includes(group);
        const hasFault = placedMessages.value.some(
          ({ place, message }) =>
            message.severity !== "note" && keys.some((key) => place?.id === `setting-${key}`),
        );
        return (
          <details
            key={group}
            class="group"
            open={isOpen}
            onToggle={({ currentTarget }) => openGroup(group, currentTarget.open)}
          >
            <summary>
              <h2>
                {say(`group.${group}`)}
                {hasFault && <span class="badge error">!</span>}
              </h2>
              <span class="hint">{say(`group.${group}.holds`)}</span>
            </summary>
            {isOpen &&
              keys.map((key) => (
                <SettingField
                  key={key}
                  name={key}
                  automatic={key === "timezone" ? summary.value?.timeZone : null}
                />
              ))}
          </details>
        );
      })}
      <section>
        <h2>{say("toml.advanced")}</h2>
        <p class="hint">{say("toml.about")}</p>
        <button type="button" onClick={() => (dialog.value = { name: "toml" })}>
          {say("toml.open")}
        </button>
      </section>
    </>
  );
}
