import { cityOf, formatDate, formatDuration, formatOffset, formatTime, formatZoneName } from "../time/format";
import { formatPattern, hasSeconds } from "../time/pattern";
import { shortZoneName } from "../time/shortZoneName";
import { floorTo, MINUTE_MS, SECOND_MS } from "../time/units";
import { offsetMs } from "../time/zones";
import type { Clock, Words } from "./state";

/** Everything that a clock says in words; "" for a line that it does not show. */
export interface ClockText {
  label: string;
  digital: string;
  date: string;
  /** The zone's name, offset and distance from the viewer's time. */
  zone: string[];
  /** The second time of a place that lies in two zones. */
  other: string;
  countdown: string;
  change: string;
  sun: string;
  note: string;
  error: string;
  /** All but the label, for a screen reader, which gets the time and the zone even where they are not shown. */
  spoken: string;
}

/** All that the text needs of a clock. */
export type TextSource = Pick<Clock, "facts" | "zone" | "homeZone" | "locale" | "say"> &
  Partial<Pick<Clock, "error" | "waiting" | "unshifted">> & { values: Omit<Clock["values"], "time"> };

/** The zone's long name, the one that `zoneName` asks for, its offset and its distance from the viewer's time. */
function describeZone(clock: TextSource, epochMs: number): { long: string; name: string; rest: string[] } {
  const { zone, facts, locale } = clock;
  const { zoneName } = clock.values;
  const minuteMs = floorTo(epochMs, MINUTE_MS);
  const atSea = zone === facts.placeZone && zone.startsWith("Etc/GMT");
  const long = atSea ? clock.say("nautical") : formatZoneName(locale, zone, minuteMs);
  let name = long;
  if (zoneName === "short") name = shortZoneName(zone, minuteMs);
  if (zoneName === "city" && long && !atSea) name = cityOf(zone);
  const zoneOffsetMs = offsetMs(zone, epochMs);
  const aheadMs = zoneOffsetMs - offsetMs(clock.homeZone, epochMs);
  const distance = aheadMs
    ? clock.say(aheadMs > 0 ? "ahead" : "behind", { amount: formatDuration(locale, aheadMs) })
    : "";
  return { long, name, rest: [formatOffset(locale, zoneOffsetMs), distance] };
}

/** Whether some of the text changes each second. */
export const textHasSeconds = ({
  showSeconds,
  timeFormat,
  dateFormat,
  until,
  countdownUnit,
}: Clock["values"]): boolean =>
  (!!until && countdownUnit === "seconds") ||
  (timeFormat ? hasSeconds(timeFormat) : showSeconds) ||
  (!!dateFormat && hasSeconds(dateFormat));

export function clockText(clock: TextSource, epochMs: number, words: Words): ClockText {
  const { values, facts, locale, error = "", waiting, unshifted } = clock;
  const { label, showDigital, showSeconds, showZone, hourCycle, timeFormat, dateFormat } = values;
  const { other = "", countdown = "", countdownSpoken, change = "", sun = [], moon } = words;
  const wallMs = epochMs + offsetMs(clock.zone, epochMs);

  // Whole minutes or seconds, so that clocks share what has been formatted.
  const time = waiting ? "…" : formatTime(locale, hourCycle, floorTo(wallMs, MINUTE_MS));
  const digital = showSeconds && !waiting ? formatTime(locale, hourCycle, floorTo(wallMs, SECOND_MS), true) : time;
  const date = values.showDate && !waiting ? formatDate(locale, wallMs, values.dateStyle) : "";
  const inPattern = (pattern: string, ordinary: string): string =>
    pattern && ordinary && !waiting ? formatPattern(pattern, locale, clock.zone, epochMs) : ordinary;
  const zone = waiting || unshifted ? undefined : describeZone(clock, epochMs);
  const notLive = !values.live && clock.say(facts.heldByMap ? "mapTime" : "notLive");
  // The pause mark is enough on a bare dial, and where another clock says it in words.
  const writesNotLive = (showDigital || showZone || !values.showDial) && !facts.leader?.tells;
  const doubts = [
    values.live && values.timeServer && !facts.leader && !facts.server?.synced && clock.say("deviceTime"),
    facts.approximate && clock.say("approximate"),
    unshifted && clock.say("unshifted"),
  ];
  const spoken = [
    time,
    date,
    zone?.long,
    zone?.rest,
    other,
    countdownSpoken,
    change,
    sun,
    moon,
    notLive,
    doubts,
    error,
  ].flat();
  return {
    label,
    digital: showDigital ? inPattern(timeFormat, digital) : "",
    date: inPattern(dateFormat, date),
    zone: showZone && zone ? [zone.name, ...zone.rest] : [],
    other,
    countdown,
    change,
    sun: sun.join("\n"),
    note: [writesNotLive && notLive, ...doubts].filter(Boolean).join("\n"),
    error,
    spoken: spoken.filter(Boolean).join(", "),
  };
}
