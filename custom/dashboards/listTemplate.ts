import svgpath from "svgpath";
import rules from "../../templates/ClockWidget.css";
import template from "../../templates/ClockWidget.html";
import { layOutNumerals, type Numerals } from "../clock/numerals";
import { detailAt, isSmall } from "../clock/size";
import { type DashboardClock, needInertLabels, optionalFields } from "./clocks";
import { GLYPH_UNIT, GLYPHS } from "./glyphs";
import { parsePixels } from "./support";

/** The widget's own shapes: the first path of each hand, and that of the hour marks. */
const pathAfter = (marker: string): string => new RegExp(`${marker}[^]*? d="([^"]+)"`).exec(template)![1];

/** The widget's own colours. Its stylesheet has the light ones first, then the dark. */
function colour(name: string, isDark: boolean): string {
  const [light, dark] = [...rules.matchAll(new RegExp(`--_${name}: ?(#\\w+)`, "g"))].map(([, value]) => value);
  return isDark ? dark : light;
}

const minuteMarks = (): string =>
  Array.from({ length: 60 }, (_, minute) =>
    minute % 5
      ? [44.6, 42.2]
          .map((radius, end) => {
            const radians = (minute * Math.PI) / 30;
            return `${end ? "L" : "M"}${(radius * Math.sin(radians)).toFixed(1)} ${(radius * Math.cos(radians)).toFixed(1)}`;
          })
          .join("")
      : "",
  ).join("");

function numeralsPath({ text, x, y, fontSize }: Numerals): string {
  const [middles, baselines] = [x, y].map((list) => list.trim().split(" ").map(Number));
  return [...text]
    .map((glyph, index) =>
      svgpath(GLYPHS[glyph])
        .translate(-3, -10)
        .scale(fontSize * GLYPH_UNIT)
        .translate(middles[index], baselines[index])
        .toString(),
    )
    .join("");
}

const USUAL_SIZE_PX = 160;

/** The dial as circles and paths in pixels from the top left, as a sanitizer may strip a `viewBox`. */
function writeDial({ dial, numerals, size, colorScheme }: DashboardClock): string[] {
  const sizePx = parsePixels(size) || USUAL_SIZE_PX;
  const [face, ink, rim, accent] = ["face", "ink", "rim", "accent"].map((name) => colour(name, colorScheme === "dark"));
  const detail = detailAt(sizePx);
  const glyphs = layOutNumerals(numerals, "en", dial, detail);
  // The widget's dial is 100 wide, around the origin.
  const px = (units: number): number => Math.round(units * sizePx) / 100;
  const middle = px(50);
  const inPixels = (path: string): string =>
    svgpath(path)
      .translate(50, 50)
      .scale(sizePx / 100)
      .round(2)
      .toString();
  const circle = (radius: number, fill: string): string =>
    `<circle cx="${middle}" cy="${middle}" r="${px(radius)}" fill="${fill}"></circle>`;
  const strokes = (path: string, width: number): string =>
    `<path d="${inPixels(path)}" fill="none" stroke="${ink}" stroke-width="${px(width)}"></path>`;
  const hand = (name: string): string =>
    `<path d="${inPixels(pathAfter(`${name}HandNode`))}" fill="${ink}" stroke="${isSmall(detail) ? ink : face}" stroke-width="${px(0.5)}"` +
    ` transform="rotate({${name}Degrees}, ${middle}, ${middle})"></path>`;
  const shapes = [
    circle(50, rim),
    circle(46.8, face),
    !isSmall(detail) && strokes(minuteMarks(), 0.4),
    strokes(pathAfter("analogClockHours"), 1.4),
    glyphs.text && strokes(numeralsPath(glyphs), glyphs.fontSize * 0.1),
    hand("hour"),
    hand("minute"),
    circle(1.6, accent),
  ];
  return [
    `  <svg width="${sizePx}" height="${sizePx}" role="img" aria-label="{timeString}">`,
    ...shapes.filter(Boolean).map((shape) => `    ${shape}`),
    "  </svg>",
  ];
}

/** A row in plain attributes and inline styles, as a list element has no stylesheet. The first clock gives the look. */
export function writeListTemplate(clocks: DashboardClock[]): string {
  const [{ dial, showDial, showDigital }] = clocks;
  if (clocks.some((clock) => clock.dial !== dial))
    throw new RangeError("A list has one template, so all its clocks need the same dial.");
  return [
    '<div style="text-align: center">',
    ...(showDial ? writeDial(clocks[0]) : []),
    `  <div><strong>{${needInertLabels(clocks) ? "labelText" : "label"}}</strong></div>`,
    showDigital && `  <div style="font-size: ${showDial ? 20 : 36}px">{timeString}</div>`,
    ...optionalFields(clocks).map((name) => `  <div>{${name}}</div>`),
    "</div>",
  ]
    .filter(Boolean)
    .join("\n");
}
