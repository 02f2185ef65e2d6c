// The title or the content of an `InfoTemplate`, which is HTML with `${field}` and `${field:DateFormat(…)}` in it.
import amdRequire from "require";
import type { DateStyle } from "./DateStyle";
import type { FeatureDates3 } from "./FeatureDates3";
import type { Graphic3 } from "./features3";
import { standIn } from "./intercept";
import { dateStringStyle, dojoStyle } from "./styles3";

/** A field within a tag, such as in the address of a link, keeps its stored value. */
const TAG_OR_FIELD = /<[a-z][^>]*>|\$\{([^}:]+)(?::([^(}]+)(?:\(([^)]*)\))?[^}]*)?\}/gi;

/** Undefined for a formatter that writes no date, or that is the app's own. */
function styleOf(formatter = "DateString", options = ""): DateStyle | undefined {
  // Esri reads these options with the same function.
  const read = (): object =>
    (amdRequire("dojo/_base/json") as { fromJson(text: string): object }).fromJson(`{${options}}`);
  if (formatter.trim() === "DateFormat") return dojoStyle(read());
  return formatter.trim() === "DateString" ? dateStringStyle(read()) : undefined;
}

/** A stand-in for the graphic, for which Esri writes `text` with the dates converted. */
export function withDatesIn(part: "title" | "content", text: string, dates: FeatureDates3): Graphic3 {
  const { graphic } = dates;
  const attributes = graphic.attributes ?? {};
  const html = (name: string, formatter?: string, options?: string): string | undefined => {
    const time = dates.timeIn(name, attributes[name], !!formatter);
    const style = time && styleOf(formatter, options);
    return style && dates.html(time, style);
  };
  if (!text || text === "${*}") {
    const entries = Object.entries(attributes).map(([name, value]) => [name, html(name) ?? value]);
    return standIn(graphic, { attributes: Object.fromEntries(entries) });
  }
  const converted = text.replace(
    TAG_OR_FIELD,
    (whole, name, formatter, options) => (name && html(name, formatter, options)) ?? whole,
  );
  return standIn(graphic, { getInfoTemplate: () => ({ [part]: converted }) });
}
