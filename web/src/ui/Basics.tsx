// The few choices that stand in front: style, place and year, what to show, and the look.

import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";

import { ask } from "../engine/client";
import { choose, showSet } from "../project/choices";
import { asList, asText } from "../project/project";
import { catalog, report, settingOf, settled, style, summary, values } from "../state";
import { lookUp, pageLanguage, say, settingName, valueName } from "../words";
import { Check, Field, type Options, Select, Swatches, useAhead } from "./fields";
import { Messages } from "./Messages";
import { SettingField } from "./SettingField";

/** How many styles are shown until all are asked for. */
const FIRST_STYLES = 8;
/** The sets that most people look for. The others are folded away, unless the country has them. */
const USUAL_SETS = ["school-holidays", "observances", "moons", "seasons", "clock-changes"];
/** Values of `include` that are no sets. */
const NO_SETS = ["default", "none"];

export function Basics(): JSX.Element {
  return (
    <>
      <Styles />
      <section>
        <h2>{say("basics.where")}</h2>
        <Place />
        <div class="pairs">
          <SettingField name="year" automatic={asText(summary.value?.firstDay.year)} />
          <SettingField name="language" automatic={summary.value?.language} />
          <SettingField name="paper" automatic={summary.value?.paper} />
        </div>
      </section>
      <Sets />
      <Look />
    </>
  );
}

function Styles(): JSX.Element {
  const names = settingOf("style")?.values ?? [];
  const [chosen, setChosen] = useAhead(style.value);
  const [wantsAll, setWantsAll] = useState(false);
  const isFolded = !wantsAll && names.indexOf(chosen) < FIRST_STYLES;
  return (
    <section id="setting-style">
      <h2 id="styles">{settingName("style")}</h2>
      <div class="styles" role="radiogroup" aria-labelledby="styles">
        {names.slice(0, isFolded ? FIRST_STYLES : undefined).map((name) => (
          <label key={name} title={lookUp(`style.${name}`)}>
            <input
              type="radio"
              name="style"
              checked={name === chosen}
              onChange={() => setChosen(name, (value) => choose("style", value))}
            />
            <span class="picture">
              <img src={STYLE_PICTURES[name]} alt="" draggable={false} />
            </span>
            {valueName("style", name)}
          </label>
        ))}
      </div>
      <p class="hint">
        {lookUp(`style.${chosen}`) ?? say("style.own", { name: chosen })}{" "}
        {names.indexOf(chosen) < FIRST_STYLES && (
          <button type="button" class="link" aria-expanded={wantsAll} onClick={() => setWantsAll(!wantsAll)}>
            {say(wantsAll ? "style.fewer" : "style.all", { count: names.length })}
          </button>
        )}
      </p>
      <Messages at="setting-style" />
    </section>
  );
}

function byName(options: Options): Options {
  const collator = new Intl.Collator(pageLanguage.value);
  return options.toSorted(([, one], [, other]) => collator.compare(one, other));
}

function Place(): JSX.Element {
  const { countries } = catalog.value;
  const written = asText(values.value.country);
  // An agenda file can name a country in words, or leave it to a file that it imports.
  const code = /^[A-Z]{2}(-|$)/.test(written) ? written : (summary.value?.country ?? "");
  const [country = ""] = code.split("-");
  const options = useMemo(() => {
    const names = new Intl.DisplayNames(pageLanguage.value, { type: "region", fallback: "none" });
    return byName(countries.map(({ code, name }) => [code, names.of(code) ?? name]));
  }, [countries, pageLanguage.value]);
  const [regions, setRegions] = useState<{ of: string; options: Options }>();
  useEffect(
    () => void ask("regions", [country]).then((options) => setRegions({ of: country, options }), report),
    [country],
  );
  return (
    <div class="field" id="setting-country">
      <div class="pairs">
        <Field label={settingName("country")}>
          {(id) => (
            <Select
              id={id}
              value={country}
              options={[["", say("value.none")], ...options]}
              onChoose={(code) => choose("country", code || null)}
            />
          )}
        </Field>
        {regions?.of === country && regions.options.length > 0 && (
          <div data-first>
            <Field label={say("basics.region")}>
              {(id) => (
                <Select
                  id={id}
                  value={code}
                  options={[[country, say("basics.wholeCountry")], ...byName(regions.options)]}
                  onChoose={(code) => choose("country", code)}
                />
              )}
            </Field>
          </div>
        )}
      </div>
      <Messages at="setting-country" />
    </div>
  );
}

function Sets(): JSX.Element {
  const { include, holidays } = values.value;
  const shown = [...(summary.value?.sets ?? []), ...asList(include)];
  const all = settingOf("include")?.values.filter((name) => !NO_SETS.includes(name)) ?? [];
  // It is settled once, so that a set does not move away from under the pointer.
  const inFront = useMemo(
    () => new Set([...USUAL_SETS, ...all.filter((name) => shown.includes(name))]),
    [summary.value?.country],
  );
  const check = (name: string): JSX.Element => (
    <Check
      key={name}
      label={valueName("include", name)}
      isOn={shown.includes(name)}
      onSwitch={(isOn) => showSet(name, isOn).then(settled)}
    />
  );
  const hasCountry = Boolean(summary.value?.country);
  const hasHolidays = holidays === undefined ? hasCountry : asList(holidays).some((code) => code !== "none");
  return (
    <section id="setting-include">
      <h2>{settingName("include")}</h2>
      <div class="checks">
        {(hasCountry || hasHolidays) && (
          <Check
            label={say("basics.holidays")}
            isOn={hasHolidays}
            onSwitch={(isOn) => choose("holidays", isOn ? null : ["none"])}
          />
        )}
        {[...inFront].map(check)}
      </div>
      <details>
        <summary>{say("basics.moreSets")}</summary>
        <div class="checks">{all.filter((name) => !inFront.has(name)).map(check)}</div>
      </details>
      <Messages at="setting-include" />
    </section>
  );
}

function Look(): JSX.Element {
  return (
    <section>
      <h2>{say("basics.look")}</h2>
      <SettingField name="theme" />
      <div class="field" id="setting-accent">
        <span class="label">{settingName("accent")}</span>
        <Swatches
          label={settingName("accent")}
          value={asText(values.value.accent)}
          defaultName={say("automatic")}
          onChoose={(color) => choose("accent", color || null)}
        />
        <Messages at="setting-accent" />
      </div>
    </section>
  );
}
