import { isBareOffset } from "../time/format";
import { text } from "./arcadeText";
import { type DashboardClock, inertLabel, needInertLabels, optionalFields } from "./clocks";
import { dateText, dueMs, instantOf, leftMs, wallSeconds, zoneText } from "./dates";

const NOW = "Number(instant)";

/** Without words, which would be in one language only: "−2d 03:04" before the time, and "+00:10" after it. */
const COUNTDOWN = `
  var count = Abs(Ceil(clock.leftMs / 60000));
  var countdown = IIf(clock.leftMs > 0, "−", "+") + IIf(count >= 1440, Text(Floor(count / 1440)) + "d ", "") +
    Right("0" + Floor(count / 60) % 24, 2) + ":" + Right("0" + count % 60, 2);`;

/** "−12d" and "+3d" on all dates but the day itself. From midnight to midnight, rounding drops a change of the clocks. */
const IN_DAYS = `
  if (clock.dueSeconds != null) {
    var days = Round((clock.leftMs / 1000 + seconds - (clock.dueSeconds % 86400 + 86400) % 86400) / 86400);
    countdown = IIf(days == 0, countdown, IIf(days > 0, "−", "+") + Text(Abs(days)) + "d");
  }`;

const countsDays = ({ until, countdownUnit }: DashboardClock): boolean => !!until && countdownUnit === "days";

const inRow = (name: string): string =>
  name === "countdownString" ? 'IIf(clock.leftMs == null, "", countdown)' : `clock.${name}`;

/** A clock as an Arcade dictionary, with the `extras` that any clock of the list has. */
function writeClock(clock: DashboardClock, extras: string[], hasDays: boolean, legacy: boolean): string {
  const { zone, time, until } = clock;
  if (legacy && zone && !isBareOffset(zone)) {
    throw new RangeError(
      `The legacy form has no zone rules, so it cannot show ${zone}. Give an offset such as UTC+2, or no zone.`,
    );
  }
  const shown = time ? instantOf(time, zone, NOW) : NOW;
  const own = optionalFields([clock]);
  const writers: Record<string, () => string> = {
    dateString: () => dateText(shown, clock),
    zoneString: () => zoneText(shown, clock),
  };
  const lines = extras.map((name) => {
    if (name === "labelText") return `labelText: ${text(inertLabel(clock.label))}`;
    if (name === "countdownString") return `leftMs: ${until ? leftMs(until, zone, shown) : "null"}`;
    return `${name}: ${own.includes(name) ? writers[name]() : '""'}`;
  });
  if (hasDays) lines.push(`dueSeconds: ${countsDays(clock) ? wallSeconds(dueMs(until!, zone, shown), zone) : "null"}`);
  const first = `label: ${text(clock.label)}, dial: ${clock.dial}, twelveHours: ${clock.twelveHours}`;
  return `  { ${[first, ...lines, `seconds: ${wallSeconds(shown, zone)}`].join(",\n    ")} }`;
}

export function writeExpression(clocks: DashboardClock[], allLegacy = false): string {
  const legacy = allLegacy || clocks.some((clock) => clock.legacy);
  const extras = [...(needInertLabels(clocks) ? ["labelText"] : []), ...optionalFields(clocks)];
  const fields = {
    theHour: "Integer",
    theMinute: "Integer",
    hourDegrees: "Double",
    minuteDegrees: "Double",
    timeString: "String",
    label: "String",
    ...Object.fromEntries(extras.map((name) => [name, "String"])),
  };
  const hasDays = clocks.some(countsDays);
  const rows = clocks.map((clock) => writeClock(clock, extras, hasDays, legacy));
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
  var half = IIf(clock.twelveHours, IIf(hours < 12, " AM", " PM"), "");${extras.includes("countdownString") ? COUNTDOWN : ""}${hasDays ? IN_DAYS : ""}
  features[i] = { attributes: {
    theHour: hours,
    theMinute: minutes,
    hourDegrees: Round(seconds % (clock.dial * 3600) / (clock.dial * 10), 4),
    minuteDegrees: seconds % 3600 / 10,
    timeString: Right("0" + shownHours, 2) + ":" + Right("0" + minutes, 2) + half,
    label: clock.label${extras.map((name) => `,\n    ${name}: ${inRow(name)}`).join("")}
  } };
}
var rows = {
  fields: [
${Object.entries(fields)
  .map(([name, type]) => `    { name: "${name}", type: "esriFieldType${type}" }`)
  .join(",\n")}
  ],
  geometryType: "",
  features: features
};
return FeatureSet(${legacy ? "Text(rows)" : "rows"});
`;
}
