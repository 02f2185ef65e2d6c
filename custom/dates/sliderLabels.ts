// What the labels below a time slider say.
import { formatTime, dateFormat } from "../time/format";
import { DAY_MS, MINUTE_MS, mod } from "../time/units";
import { toWallMs } from "../time/zones";
import type { DateStyle } from "./DateStyle";
import type { Teller } from "./Teller";

/** Each label that `count` can hold gets a stop. Labels are evenly spaced, so the others are blank. */
export function evenStops(stops: number[], count: number): (number | undefined)[] {
  const step = Math.ceil((stops.length - 1) / Math.max(1, count - 1));
  return stops.map((stop, index) => (index % step ? undefined : stop));
}

/** The stops that the app's own labels lie on; undefined if any lies between two stops. */
export function labelledStops(stops: number[], labels: unknown[]): (number | undefined)[] | undefined {
  const step = (stops.length - 1) / (labels.length - 1);
  if (!Number.isInteger(step)) return undefined;
  return labels.map((label, index) =>
    `${label ?? ""}`.replace(/&nbsp;/g, "").trim() ? stops[index * step] : undefined,
  );
}

function styleFor(wallMs: number[], { locale, clockHourCycle }: Teller): DateStyle {
  const hasSeconds = wallMs.some((ms) => mod(ms, MINUTE_MS));
  const hasYears = wallMs.at(-1)! - wallMs[0] > 180 * DAY_MS;
  const days = dateFormat(locale, { year: hasYears ? "numeric" : undefined, month: "short", day: "numeric" });
  return {
    hasDate: true,
    hasTime: wallMs.some((ms) => mod(ms, DAY_MS)),
    hasSeconds,
    write: ({ wallMs: ms }, part) =>
      part === "date" ? days.format(ms) : formatTime(locale, clockHourCycle, ms, hasSeconds),
  };
}

/** The lines of each label. The day and the zone are named on the first, and wherever they change. */
export function sliderLabels(stops: (number | undefined)[], zone: string, teller: Teller): string[][] {
  const shown = stops.filter((stop) => stop !== undefined);
  const style = styleFor(
    shown.map((stop) => toWallMs(zone, stop)),
    teller,
  );
  let last = { day: "", name: "" };
  return stops.map((stop) => {
    if (stop === undefined) return [];
    const [day, name] = [teller.part("date", style, zone, stop), teller.zoneName(zone, stop)];
    const time = style.hasTime ? teller.part("time", style, zone, stop) : "";
    const news = [time && day !== last.day && day, name !== last.name && !time.includes(name) && name];
    last = { day, name };
    return [time || day, news.filter(Boolean).join(" · ")].filter(Boolean);
  });
}
