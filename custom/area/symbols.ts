// Esri JSON, which 3.x and 4.x both read. Sizes are in points.
import type { GeometryJson } from "./types";

const line = (color: number[], width: number, style = "esriSLSSolid"): object => ({
  type: "esriSLS",
  style,
  color,
  width,
});
const fill = (color: number[], outline: object): object => ({ type: "esriSFS", style: "esriSFSSolid", color, outline });

const AREA_LINE = line([255, 255, 0, 255], 2, "esriSLSDash");
export const AREA_SYMBOL = fill([255, 0, 0, 64], AREA_LINE);
/** An extent is as a rule all that the map shows, which a fill would tint from edge to edge. */
export const EXTENT_SYMBOL = fill([0, 0, 0, 0], AREA_LINE);

const RESULT_LINE = line([194, 65, 12, 255], 2);
const RESULT_AREA = fill([251, 146, 60, 130], line([154, 52, 18, 255], 1));
const CHOSEN_LINE = line([0, 150, 255, 255], 3);
const CHOSEN_AREA = fill([0, 150, 255, 60], CHOSEN_LINE);
const CHOSEN_POINT = {
  type: "esriSMS",
  style: "esriSMSCircle",
  size: 22,
  color: [0, 150, 255, 60],
  outline: CHOSEN_LINE,
};

let marker: object | undefined;

/** A small clock face. It is a bitmap because a browser paints thousands of those far faster than SVG pictures. */
function paintMarker(): object {
  const canvas = Object.assign(document.createElement("canvas"), { width: 40, height: 40 });
  const context = canvas.getContext("2d")!;
  for (const [radius, fillStyle] of [
    [20, "#0006"],
    [18.5, "#fff"],
    [15, "#c2410c"],
  ] as const) {
    Object.assign(context, { fillStyle }).beginPath();
    context.arc(20, 20, radius, 0, 2 * Math.PI);
    context.fill();
  }
  Object.assign(context, { strokeStyle: "#fff", lineWidth: 3, lineCap: "round", lineJoin: "round" }).stroke(
    new Path2D("M20 11v9l6 4"),
  );
  const url = canvas.toDataURL();
  return { type: "esriPMS", url, imageData: url.split(",")[1], contentType: "image/png", width: 15, height: 15 };
}

export const resultSymbol = ({ rings, paths }: GeometryJson): object =>
  rings ? RESULT_AREA : paths ? RESULT_LINE : (marker ??= paintMarker());

/** The mark of the chosen row. A point gets its marker again, which others may cover. */
export const chosenSymbols = (geometry: GeometryJson): object[] =>
  geometry.rings ? [CHOSEN_AREA] : geometry.paths ? [CHOSEN_LINE] : [CHOSEN_POINT, resultSymbol(geometry)];
