// Surveys of the zones on a bare page, and geo-tz to judge them by.
import { build } from "esbuild";
import { find } from "geo-tz/all";
import moment from "moment-timezone";
import { openHtml } from "../support/site.mjs";

export const [JANUARY, JULY] = [Date.UTC(2025, 0, 15), Date.UTC(2025, 6, 15)];
const RADIUS = 6378137;
export const RADIANS = Math.PI / 180;

/** A viewport around a position at a zoom level of web maps, and the position of each of its pixels. */
export function viewOf([longitude, latitude], zoom, { width = 120, height = width, wkid = 3857 } = {}) {
  const isFlat = wkid === 4326;
  const unit = isFlat ? 1 : RADIUS * RADIANS;
  const [x, y] = [longitude * unit, isFlat ? latitude : RADIUS * Math.asinh(Math.tan(latitude * RADIANS))];
  const pixel = (360 * unit) / 256 / 2 ** zoom;
  const [xmin, ymax] = [x - (pixel * width) / 2, y + (pixel * height) / 2];
  return {
    frame: { x, y, width, height, resolution: pixel, radians: 0, spatialReference: { wkid } },
    positionAt(column, row) {
      const [east, north] = [(xmin + column * pixel) / unit, ymax - row * pixel];
      return [east - 360 * Math.round(east / 360), isFlat ? north : Math.atan(Math.sinh(north / RADIUS)) / RADIANS];
    },
  };
}

export const zonesAt = ([longitude, latitude]) => find(latitude, longitude);
export const minutesAt = (position, epochMs) => moment.tz(epochMs, zonesAt(position)[0]).utcOffset();

const MODULES = [
  "base/steps",
  "map/labels/label",
  "zones/data/ZoneData",
  "zones/labels/Layout",
  "zones/labels/lettering",
  "zones/lines/paintOutlines",
  "zones/survey",
];

/** Runs in the page. */
function setUp() {
  const { finishNow, layOut, letteringOf, outlinePainter, sizeOf, surveyOf, ZoneData } = window.zones;
  const data = (window.data = new ZoneData(() => {}));
  let loading = 0;
  // A file comes by a link that preloads it, and then by a script.
  for (const method of ["append", "appendChild"]) {
    const add = document.head[method];
    document.head[method] = (node) => {
      loading++;
      for (const type of ["load", "error"]) node.addEventListener(type, () => loading--);
      return add.call(document.head, node);
    };
  }

  window.survey = async (view, epochMs, marginPx = 0) => {
    const steps = () => surveyOf(data, { cover: { ...view, width: view.width + 2 * marginPx }, view }, epochMs);
    // The first step asks for the data.
    steps().next();
    do await new Promise((resolve) => setTimeout(resolve));
    while (loading);
    return finishNow(steps());
  };

  /** The pixels of the lines and the tint. */
  window.paint = async (view, epochMs, opacity = 0) => {
    const { width, height } = view;
    const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
    const survey = await window.survey(view, epochMs);
    if (survey) outlinePainter(survey.outlines, opacity, survey.isRough)(context, 0, height);
    return new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
  };

  window.labels = async (view, epochMs, { obstacles = [], ...wording } = {}) => {
    const survey = await window.survey(view, epochMs, 20);
    const usual = { epochMs, locale: "en", hourCycle: "h12", timeFormat: "", homeZone: "UTC" };
    return survey ? layOut(survey.ground, letteringOf({ ...usual, ...wording }, sizeOf), obstacles) : [];
  };
}

let bundle;

/** A page with `survey`, `paint` and `labels`. Its `code` is what it runs on. */
export async function openSurveys() {
  const { outputFiles } = await (bundle ??= build({
    stdin: { contents: MODULES.map((name) => `export * from "./${name}";`).join(""), resolveDir: "custom" },
    alias: { require: "./tests/earth/chunkRequire.js" },
    bundle: true,
    minify: true,
    globalName: "zones",
    write: false,
  }));
  const page = Object.assign(await openHtml("<!doctype html>"), { code: outputFiles[0].text });
  await page.addScriptTag({ content: page.code });
  await page.evaluate(setUp);
  return page;
}

export const labelsIn = (page, { frame }, epochMs, options) =>
  page.evaluate((...args) => window.labels(...args), frame, epochMs, options);
