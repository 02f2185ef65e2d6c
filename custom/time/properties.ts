import { Problem } from "../base/Problems";
import type { Property } from "../base/property";
import { plainText, quote } from "../base/text";
import { readTimeInput } from "./timeInput";
import type { GivenTime } from "./timeText";
import { SECOND_MS } from "./units";
import { fromWindowsName, NAMESAKES } from "./windowsZones";
import { readZoneInput } from "./zoneInput";
import { readZone } from "./zones";

export type TimeInput = Date | number | string | null;

/** As seconds, these numbers are the years 1985 to 2128. As milliseconds, they are the first weeks of 1970. */
const looksLikeSeconds = (input: unknown): input is number =>
  typeof input === "number" && input >= 500_000_000 && input < 5_000_000_000;

/** What to say of a Windows name that the clock itself prints for another zone. */
function doubtWindowsName(name: string): Problem | undefined {
  const zone = fromWindowsName(plainText(name).replace(/["'“”]/g, ""));
  const namesake = zone && NAMESAKES[zone];
  if (!namesake) return undefined;
  return new Problem("ambiguousZone", {
    value: quote(name),
    property: "timeZone",
    zone,
    examples: `${zone} · ${namesake}`,
  });
}

/** The zone's name in a time. "American Samoa" is taken whole, since that name is not in doubt. */
const STANDARD_TIME = /(american )?[a-z]+[ _]standard[ _]time/i;

/** A time that may still need a zone. Null stands for "now". */
export const TIME: Property<GivenTime | null, TimeInput> = {
  initial: null,
  read: readTimeInput,
  readsLanguage: true,
  hints: ["14:30", "2024-07-04 14:30"],
  doubt(input, time, tell) {
    if (looksLikeSeconds(input))
      tell(new Problem("epochSeconds", { value: quote(input), examples: input * SECOND_MS }));
    const zoneName = typeof input === "string" && STANDARD_TIME.exec(plainText(input))?.[0];
    if (zoneName) tell(doubtWindowsName(zoneName));
  },
};

/** A zone. An IANA name, an offset or a Windows name stays as it was written, and any other becomes the IANA name. */
export const TIME_ZONE: Property<string, string | null> = {
  initial: "",
  read(input, name) {
    const zone = readZone(input);
    return typeof zone === "string" ? (input as string).trim() : (readZoneInput(input, name) ?? zone);
  },
  hints: ["America/Chicago", "UTC+2"],
  doubt(input, timeZone, tell) {
    if (typeof input === "string") tell(doubtWindowsName(input));
  },
};

/** The zone of a value that `TIME_ZONE` has accepted; "" for none, and for a clock's "map". */
export const zoneOf = (timeZone: string): string =>
  timeZone === "map" ? "" : timeZone && (readZone(timeZone) as string);
