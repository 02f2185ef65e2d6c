import { toCsv } from "./csv";
import type { LayerDescription, Row } from "./types";
import { type AreaOwner, element, timeHeading } from "./wording";

/** Long enough for a browser that first asks where to save. */
const URL_LIFE_MS = 60e3;

function wordForZone(locale: string): string {
  try {
    return new Intl.DisplayNames(locale, { type: "dateTimeField" }).of("timeZoneName")!;
  } catch {
    // Older browsers have no names for the fields of a date.
    return "time zone";
  }
}

export function csvOf(owner: AreaOwner, layer: LayerDescription, rows: Row[]): string {
  const zone = wordForZone(owner._locale);
  const headings = {
    localTime: timeHeading(owner, rows),
    timeZone: zone[0].toLocaleUpperCase(owner._locale) + zone.slice(1),
    utc: "UTC",
  };
  return toCsv(layer, rows, headings, owner._locale, owner);
}

export function saveCsv(owner: AreaOwner, name: string, csv: string): void {
  const href = URL.createObjectURL(new Blob([csv], { type: "text/csv;charset=utf-8" }));
  Object.assign(element(owner, "a", ""), { href, download: `${name.trim() || owner._say("areaQuery")}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MS);
}
