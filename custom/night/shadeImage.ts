import { toLonLat } from "../earth/position";
import { type Drawing, fullSheet } from "../map/Drawing";
import { boxOf, isInDegrees, northUp } from "../map/viewport";
import { paintShade } from "./terminator";

/** What a shade shows. */
export interface Night {
  epochMs: number;
  opacity: number;
}

/** The shade has no edges, so the browser can stretch a sample over this many pixels. */
const CELL_PIXELS = 5;

/** The latitude at which the square world of Web Mercator ends. */
const MERCATOR_LIMIT = 85.0511;

/** The shade of whatever night it is when the map asks for it. */
export function shadeDrawing(night: () => Night): Drawing {
  const canvas = document.createElement("canvas");
  let image: ImageData | undefined;
  const paint: Drawing["paint"] = ({ cover }) => {
    const context = canvas.getContext("2d")!;
    const painted = northUp(cover);
    const { width, height } = painted;
    const { xmin, ymin, xmax, ymax, spatialReference } = boxOf(painted);
    const { epochMs, opacity } = night();
    const [columns, rows] = [width, height].map((pixels) => Math.ceil(pixels / CELL_PIXELS) || 1);
    if (canvas.width !== columns || canvas.height !== rows) Object.assign(canvas, { width: columns, height: rows });
    if (image?.width !== columns || image.height !== rows) image = context.createImageData(columns, rows);
    const position = (x: number, y: number): number[] => toLonLat({ x, y, spatialReference }) ?? [NaN, NaN];
    const limit = isInDegrees(painted) ? 90 : MERCATOR_LIMIT;
    const longitudes = Array.from(
      { length: columns },
      (_, column) => position(xmin + ((xmax - xmin) * (column + 0.5)) / columns, 0)[0],
    );
    const latitudes = Array.from(
      { length: rows },
      (_, row) => position(0, ymax - ((ymax - ymin) * (row + 0.5)) / rows)[1],
    );
    paintShade(
      image.data,
      longitudes,
      latitudes.map((degrees) => (Math.abs(degrees) > limit ? NaN : degrees)),
      epochMs,
      opacity,
    );
    context.putImageData(image, 0, 0);
    return { frame: painted, sheets: [fullSheet(canvas, painted)] };
  };
  return { name: "dayNightShade", level: 0, paint };
}
