import { SECOND_MS } from "../time/units";
import { isOffsetZone, offsetMs } from "../time/zones";
import { type DashboardClock, inertLabel, needInertLabels } from "./clocks";

const CONSTANTS: Record<string, string> = { '"': "DoubleQuote", "\\": "BackwardSlash", "\n": "NewLine", "\t": "Tab" };

/** Text as Arcade, whose documented way to write these characters is by constants, not by escapes. */
const text = (value: string): string =>
  value.replace(/\r\n?|[\u2028\u2029]/g, "\n").split(/(["\\\n\t])/).filter(Boolean)
    .map((part) => (part.length === 1 && CONSTANTS[part] ? `TextFormatting.${CONSTANTS[part]}` : `"${part}"`))
    .join(" + ") || '""';

const secondsOf = (date: string): string => `Hour(${date}) * 3600 + Minute(${date}) * 60 + Second(${date})`;

/** Arcade for the seconds that the clock has counted since a midnight. */
function wallSeconds({ zone, heldMs }: DashboardClock, legacy: boolean): string {
  const instant = heldMs === undefined ? "instant" : `Date(${heldMs})`;
  if (!zone) return secondsOf(instant);
  if (isOffsetZone(zone) || /^(UTC$|Etc\/)/i.test(zone)) {
    // Plain arithmetic, as the date functions of older versions work in the viewer's zone and share its gaps.
    const seconds = offsetMs(zone, 0) / SECOND_MS;
    return `Floor(Number(${instant}) / 1000) ${seconds < 0 ? "-" : "+"} ${Math.abs(seconds)}`;
  }
  if (legacy) throw new RangeError(`The legacy form has no zone rules, so it cannot show ${zone}. Give an offset such as UTC+2, or no zone.`);
  return secondsOf(`ChangeTimeZone(${instant}, ${text(zone)})`);
}

export function writeExpression(clocks: DashboardClock[], allLegacy = false): string {
  const legacy = allLegacy || clocks.some((clock) => clock.legacy);
  const inert = needInertLabels(clocks);
  const fields = {
    theHour: "Integer", theMinute: "Integer", hourDegrees: "Double", minuteDegrees: "Double", timeString: "String", label: "String",
    ...(inert && { labelText: "String" }),
  };
  const rows = clocks.map((clock) =>
    `  { label: ${text(clock.label)},${inert ? ` labelText: ${text(inertLabel(clock.label))},` : ""} dial: ${clock.dial}, twelveHours: ${clock.twelveHours},\n` +
    `    seconds: ${wallSeconds(clock, legacy)} }`);
  return `var instant = Now();
var clocks = [
${rows.join(",\n")}
];
var features = [];
for (var i in clocks) {
  var clock = clocks[i];
  var seconds = (clock.seconds % 86400 + 86400) % 86400;
  var hours = Floor(seconds / 3600);
  var minutes = Floor(seconds / 60) % 60;
  var shownHours = IIf(clock.twelveHours, (hours + 11) % 12 + 1, hours);
  var half = IIf(clock.twelveHours, IIf(hours < 12, " AM", " PM"), "");
  features[i] = { attributes: {
    theHour: hours,
    theMinute: minutes,
    hourDegrees: Round(seconds % (clock.dial * 3600) / (clock.dial * 10), 4),
    minuteDegrees: seconds % 3600 / 10,
    timeString: Right("0" + shownHours, 2) + ":" + Right("0" + minutes, 2) + half,
    label: clock.label${inert ? ",\n    labelText: clock.labelText" : ""}
  } };
}
var rows = {
  fields: [
${Object.entries(fields).map(([name, type]) => `    { name: "${name}", type: "esriFieldType${type}" }`).join(",\n")}
  ],
  geometryType: "",
  features: features
};
return FeatureSet(${legacy ? "Text(rows)" : "rows"});
`;
}
