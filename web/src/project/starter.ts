// The calendar that the page opens on.

import type { Catalog } from "../engine/types";
import { edited, type Project, projectOf, setting } from "./project";

/** Until the end of February, counted from 0, nearly all of this year is still to come. */
const LAST_MONTH_OF_A_NEW_YEAR = 1;

export async function starter(catalog: Catalog): Promise<Project> {
  const now = new Date();
  const locale = new Intl.Locale(navigator.language);
  const zone = browsersZone(catalog);
  const country = countryOf(catalog, locale, zone);
  // The engine gives a bare language the form of the country, also after that is changed.
  const isAtHome = locale.region === country && locale.language !== "zh";
  return edited(await projectOf("", new Map()), [
    setting("style", "wall"),
    setting("year", now.getFullYear() + (now.getMonth() > LAST_MONTH_OF_A_NEW_YEAR ? 1 : 0)),
    setting("country", country ?? null),
    setting("language", isAtHome ? locale.language : locale.baseName),
    setting("timezone", zone),
  ]);
}

/** By the name that the countries' table has. Chromium still says Asia/Calcutta for Asia/Kolkata. */
function browsersZone(catalog: Catalog): string | null {
  const nameFor = (timeZone?: string): string | null => {
    try {
      return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
    } catch {
      return null;
    }
  };
  const own = nameFor();
  const zones = catalog.countries.flatMap((country) => country.zones);
  if (own === null || own === "Etc/Unknown") return null;
  if (own === "UTC" || zones.includes(own)) return own;
  return zones.find((zone) => nameFor(zone) === own) ?? own;
}

/** Browsers speak American English all over the world, so the zone says more than the language's region. */
function countryOf(catalog: Catalog, locale: Intl.Locale, zone: string | null): string | undefined {
  const ofLanguage = catalog.countries.find(({ code }) => code === locale.maximize().region);
  const ofZone = catalog.countries.filter(({ zones }) => zone !== null && zones.includes(zone));
  return (ofLanguage && ofZone.includes(ofLanguage) ? ofLanguage : (ofZone[0] ?? ofLanguage))?.code;
}
