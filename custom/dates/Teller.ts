import { guarded } from "../base/guarded";
import type { Handle } from "../base/handle";
import { intlLocale } from "../base/locale";
import { Problems } from "../base/Problems";
import type { Call } from "../clock/call";
import type { PlaceZone } from "../earth/placeZone";
import { ClockFinder, type FinderHost } from "../follow/ClockFinder";
import type { ClockState } from "../follow/timekeeper";
import { isSameField } from "../map/fieldNames";
import { type FieldTime, holdsTimes, readFieldTime, type TypedField } from "../map/fieldTimes";
import { cityOf, formatOffset, formatTime, formatZoneName, isBareOffset } from "../time/format";
import { falseZoneMark, formatPattern } from "../time/pattern";
import { zoneOf } from "../time/properties";
import { shortZoneName } from "../time/shortZoneName";
import { DAY_MS, floorTo, MINUTE_MS, mod } from "../time/units";
import { offsetMs } from "../time/zones";
import type { DateStyle, Stamp } from "./DateStyle";
import type { SHOW_OPTIONS } from "./options";

/** How a host finds a clock by its id. */
export type ClockSource = Pick<FinderHost, "byId" | "onMade">;

/** Says which values are dates, in which zone they are shown, and in which words. Each call of `show` has one. */
export class Teller implements Handle {
  private _finder: ClockFinder;
  private _warnings: Problems;
  private _listeners = new Set<() => void>();
  private _language?: string;
  private _told?: string;

  constructor(
    private _call: Call<typeof SHOW_OPTIONS>,
    clocks: ClockSource,
  ) {
    this._warnings = new Problems("localTime", _call.say);
    this._finder = new ClockFinder(
      {
        ...clocks,
        reporter: { report: (topic, problem) => problem && this._warnings.report(topic, problem), clear() {} },
        set: () => this._finder.follow(null),
      },
      () => this._update(),
    );
    this._finder.follow(_call.options.clock);
  }

  /** The zone of all dates; undefined while each has that of its own place. */
  get place(): PlaceZone | undefined {
    const zone = zoneOf(this._call.options.timeZone) || this._finder.timekeeper?.state().zone;
    return zone ? { zone, approximate: false } : undefined;
  }

  get locale(): string {
    return intlLocale(this._language!);
  }

  /** For text that has no format of the app's. */
  get clockHourCycle(): ClockState["hourCycle"] {
    return this._finder.timekeeper?.state().hourCycle ?? "auto";
  }

  /** Calls `listener` when the same date would now be written otherwise. */
  onChange(listener: () => void): Handle {
    this._listeners.add(listener);
    return { remove: () => void this._listeners.delete(listener) };
  }

  /** Whether a field is one to convert. `field` is what its layer says of it, and `hasFormat` that the app writes it as a date. */
  converts(name: string, field?: TypedField, hasFormat = false): boolean {
    const { fields } = this._call.options;
    if (fields.length) return fields.some((each) => isSameField(each, name));
    return hasFormat || (!!field && holdsTimes(field));
  }

  /** The time in a value; undefined for one that is empty, or that no zone can change. */
  timeIn(value: unknown, field?: TypedField): FieldTime | undefined {
    const isText = typeof value === "string" && !/^-?\d+$/.test(value);
    if (value == null || field?.type === "dateOnly" || field?.type === "timeOnly") return undefined;
    const type = isText ? "timestampOffset" : "date";
    const inUnknownZone = field?.type === "date" && field.inUnknownZone;
    const time = readFieldTime({ type, inUnknownZone }, isText ? value : Number(value));
    return !isText || time?.kind === "instant" ? time : undefined;
  }

  /** Whether the text of a time depends on where it happened. A day that stands for itself is stored as its midnight in UTC. */
  needsPlace({ kind, ms }: FieldTime, style: DateStyle): boolean {
    return kind === "instant" && (style.hasTime || !!mod(ms, DAY_MS));
  }

  /** A time in the app's style, with its zone. `place` may be missing unless `needsPlace`. */
  text(time: FieldTime, style: DateStyle, place?: PlaceZone): string {
    const { say } = this._call;
    if (!this.needsPlace(time, style)) {
      const stored = this._write(style, "UTC", time.ms, "?");
      return style.hasTime ? `${stored} (${say("unshifted")})` : stored;
    }
    const { zone, approximate } = place!;
    const name = this.zoneName(zone, time.ms);
    const text = this._write(style, zone, time.ms, name);
    // A pattern can name the zone itself.
    const named = text.includes(name) ? text : `${text} ${name}`;
    return approximate ? `${named} (${say("approximate")})` : named;
  }

  /** The name that `zoneName` asks for, or the offset where the zone has none. */
  zoneName(zone: string, epochMs: number): string {
    const { locale } = this;
    const minuteMs = floorTo(epochMs, MINUTE_MS);
    const names = {
      short: () => shortZoneName(zone, minuteMs),
      long: () => formatZoneName(locale, zone, minuteMs),
      city: () => (isBareOffset(zone) ? "" : cityOf(zone)),
    };
    return names[this._call.options.zoneName]() || formatOffset(locale, offsetMs(zone, epochMs));
  }

  /** One part of an instant, without its zone. The options win over the style. */
  part(part: "date" | "time", style: DateStyle, zone: string, epochMs: number, zoneName = ""): string {
    const { locale } = this;
    const { hourCycle } = this._call.options;
    const name = `${part}Format` as const;
    const pattern = this._call.options[name];
    const falseMark = falseZoneMark(pattern, name, zone, epochMs);
    if (falseMark) this._warnings.report(name, falseMark);
    const stamp = stampOf(zone, epochMs, zoneName);
    if (pattern) return formatPattern(pattern, locale, zone, epochMs);
    if (part === "time" && hourCycle !== "auto") return formatTime(locale, hourCycle, stamp.wallMs, style.hasSeconds);
    return style.write(stamp, part);
  }

  remove(): void {
    this._finder.stop();
    this._listeners.clear();
  }

  private _write(style: DateStyle, zone: string, epochMs: number, zoneName: string): string {
    const { timeFormat, dateFormat, hourCycle } = this._call.options;
    if (!timeFormat && !dateFormat && hourCycle === "auto") return style.write(stampOf(zone, epochMs, zoneName));
    const parts = (["date", "time"] as const).filter((part) => (part === "date" ? style.hasDate : style.hasTime));
    return parts.map((part) => this.part(part, style, zone, epochMs, zoneName)).join(" ");
  }

  /** Runs with each tick of the clock. */
  private _update(): void {
    const { _call: call } = this;
    const language = call.options.lang || this._finder.timekeeper?.state().lang || call.language;
    if (language !== this._language) void call.loadWords((this._language = language)).then(() => this._update());
    const wording = JSON.stringify([this.place, language, this.clockHourCycle, call.say("approximate")]);
    if (wording === this._told) return;
    this._told = wording;
    for (const listener of this._listeners) guarded(listener);
  }
}

function stampOf(zone: string, epochMs: number, zoneName: string): Stamp {
  const aheadMs = offsetMs(zone, epochMs);
  return { wallMs: epochMs + aheadMs, aheadMs, zoneName };
}
