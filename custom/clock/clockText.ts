import { intlLocale } from "../base/locale";
import { formatDate, formatDuration, formatOffset, formatTime, formatZoneName } from "../time/format";
import { floorTo, MINUTE_MS } from "../time/units";
import { offsetMs } from "../time/zones";
import type { ClockFor } from "./state";

/** Everything that a clock says in words; "" for a line that it does not show. */
export interface ClockText {
  label: string;
  digital: string;
  date: string;
  /** The zone's name, offset and distance from the viewer's time. */
  zone: string[];
  sun: string;
  note: string;
  error: string;
  /** All but the label, for a screen reader, which gets the time and the zone even where they are not shown. */
  spoken: string;
}

type Clock = ClockFor<"values" | "facts" | "zone" | "homeZone" | "locale" | "error" | "waiting" | "say">;

export function clockText(clock: Clock, epochMs: number, sunLines: string[] = []): ClockText {
  const { values, zone, facts, error, waiting } = clock;
  const { label, showDigital, showZone } = values;
  const locale = intlLocale(clock.locale);
  const zoneOffsetMs = offsetMs(zone, epochMs);
  // Whole minutes, so that clocks share what has been formatted.
  const wallMs = floorTo(epochMs + zoneOffsetMs, MINUTE_MS);
  const aheadMs = zoneOffsetMs - offsetMs(clock.homeZone, epochMs);
  const atSea = zone === facts.placeZone && zone.startsWith("Etc/GMT");

  const time = waiting ? "…" : formatTime(locale, values.hourCycle, wallMs);
  const date = values.showDate && !waiting ? formatDate(locale, wallMs) : "";
  const zoneParts = waiting ? [] : [
    atSea ? clock.say("nautical") : formatZoneName(locale, zone, floorTo(epochMs, MINUTE_MS)),
    formatOffset(locale, zoneOffsetMs),
    aheadMs ? clock.say(aheadMs > 0 ? "ahead" : "behind", { amount: formatDuration(locale, aheadMs) }) : "",
  ];
  const notLive = !values.live && clock.say(facts.mapTime ? "mapTime" : "notLive");
  const doubts = [
    values.live && values.timeServer && !facts.synced && clock.say("deviceTime"),
    facts.approximate && clock.say("approximate"),
  ];
  return {
    label,
    digital: showDigital ? time : "",
    date,
    zone: showZone ? zoneParts : [],
    sun: sunLines.join("\n"),
    // A bare dial stays bare: it has a mark of its own for not being live.
    note: [(showDigital || showZone) && notLive, ...doubts].filter(Boolean).join("\n"),
    error,
    spoken: [time, date, ...zoneParts, ...sunLines, notLive, ...doubts, error].filter(Boolean).join(", "),
  };
}
