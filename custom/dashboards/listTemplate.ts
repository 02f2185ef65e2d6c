import rules from "../../templates/ClockWidget.css";
import template from "../../templates/ClockWidget.html";
import { layOutNumerals } from "../clock/numerals";
import { detailAt, isSmall } from "../clock/size";
import { type DashboardClock, needInertLabels, optionalFields } from "./clocks";

/** The widget's own shapes: the first path of each hand, and that of the hour marks. */
const pathAfter = (marker: string): string => new RegExp(`${marker}[^]*? d="([^"]+)"`).exec(template)![1];

/** The widget's own colours. Its stylesheet has the light ones first, then the dark. */
function colour(name: string, isDark: boolean): string {
  const [light, dark] = [...rules.matchAll(new RegExp(`--_${name}: ?(#\\w+)`, "g"))].map(([, value]) => value);
  return isDark ? dark : light;
}

const minuteMarks = (): string =>
  Array.from({ length: 60 }, (_, minute) => (minute % 5 ? [44.6, 42.2].map((radius, end) => {
    const radians = (minute * Math.PI) / 30;
    return `${end ? "L" : "M"}${(radius * Math.sin(radians)).toFixed(1)} ${(radius * Math.cos(radians)).toFixed(1)}`;
  }).join("") : "")).join("");

/** The dial in plain attributes and inline styles, as a list element has no stylesheet. The first clock gives the look. */
export function writeListTemplate(clocks: DashboardClock[]): string {
  const [{ dial, numerals, locale, size, colorScheme, showDial, showDigital }] = clocks;
  if (clocks.some((clock) => clock.dial !== dial)) throw new RangeError("A list has one template, so all its clocks need the same dial.");
  if (typeof size === "string" && size.includes("(")) throw new RangeError(`"${size}" does not work as an SVG's size. Try: 160 · 100%`);
  const [face, ink, rim, accent] = ["face", "ink", "rim", "accent"].map((name) => colour(name, colorScheme === "dark"));
  const detail = typeof size === "number" ? detailAt(size) : "medium";
  const glyphs = numerals !== "none" && layOutNumerals(numerals, locale, dial, detail);
  const hand = (name: string): string =>
    `<path d="${pathAfter(`${name}HandNode`)}" fill="${ink}" stroke="${isSmall(detail) ? ink : face}" stroke-width="0.5" transform="rotate({${name}Degrees})"></path>`;
  const shapes = [
    `<circle r="48.4" fill="${face}" stroke="${rim}" stroke-width="3.2"></circle>`,
    !isSmall(detail) && `<path d="${minuteMarks()}" stroke="${ink}" stroke-width="0.4"></path>`,
    `<path d="${pathAfter("analogClockHours")}" stroke="${ink}" stroke-width="1.4"></path>`,
    glyphs && `<text x="${glyphs.x.trim()}" y="${glyphs.y.trim()}" font-size="${glyphs.fontSize}" font-family="sans-serif" text-anchor="middle" fill="${ink}">${glyphs.text}</text>`,
    hand("hour"),
    hand("minute"),
    `<circle r="1.6" fill="${accent}"></circle>`,
  ];
  const width = size === "fit" ? 160 : size;
  const height = `${width}`.endsWith("%") ? "" : ` height="${width}"`;
  const picture = [
    `  <svg viewBox="-50 -50 100 100" width="${width}"${height} role="img" aria-label="{timeString}">`,
    ...shapes.map((shape) => shape && `    ${shape}`),
    "  </svg>",
  ];
  return [
    '<div style="text-align: center">',
    ...(showDial ? picture : []),
    `  <div><strong>{${needInertLabels(clocks) ? "labelText" : "label"}}</strong></div>`,
    showDigital && `  <div style="font-size: ${showDial ? 20 : 36}px">{timeString}</div>`,
    ...optionalFields(clocks).map((name) => `  <div>{${name}}</div>`),
    "</div>",
  ].filter(Boolean).join("\n");
}
