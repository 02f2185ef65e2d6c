import { EARTH_RADIUS_METRES, type EsriPoint, type LonLat, toLonLat } from "../earth/position";

export interface Box extends Pick<EsriPoint, "spatialReference"> {
  xmin: number;
  ymin: number;
  xmax: number;
  ymax: number;
}

/** A rectangle of the screen, in CSS pixels, with the map point at its centre. */
export interface Viewport extends EsriPoint {
  width: number;
  height: number;
  /** Map units for each pixel. */
  resolution: number;
  /** How far north is turned clockwise. */
  radians: number;
}

export const canDrawIn = (spatialReference: Box["spatialReference"]): boolean =>
  !!spatialReference && !!toLonLat({ x: 0, y: 0, spatialReference });

export const isInDegrees = ({ spatialReference }: Box | Viewport): boolean =>
  toLonLat({ x: 0, y: 90, spatialReference })?.[1] === 90;

export const isSameView = (one: Viewport, other: Viewport): boolean =>
  (["x", "y", "width", "height", "resolution", "radians"] as const).every((name) => one[name] === other[name]);

/** Adds a share of the width and height on each side, in whole pixels, so that a drawing stays sharp. */
export const withMargin = (view: Viewport, share: number, mostPx = Infinity): Viewport => ({
  ...view,
  width: view.width + 2 * Math.round(Math.min(view.width * share, mostPx)),
  height: view.height + 2 * Math.round(Math.min(view.height * share, mostPx)),
});

/** The smallest viewport with north at its top that covers `view`. */
export function northUp(view: Viewport): Viewport {
  const [cos, sin] = [Math.cos(view.radians), Math.sin(view.radians)].map(Math.abs);
  const { width, height } = view;
  return { ...view, width: width * cos + height * sin, height: width * sin + height * cos, radians: 0 };
}

/** The box of a viewport that has north at its top. */
export function boxOf({ x, y, width, height, resolution, spatialReference }: Viewport): Box {
  const [across, up] = [(width * resolution) / 2, (height * resolution) / 2];
  return { xmin: x - across, ymin: y - up, xmax: x + across, ymax: y + up, spatialReference };
}

export const worldWidth = (view: Viewport): number => (isInDegrees(view) ? 360 : 2 * Math.PI * EARTH_RADIUS_METRES);

/** The whole pixels of a viewport with north at its top that lie between 180° west and east. There may be none. */
export function withinWorld(view: Viewport): Viewport {
  const { x, width, resolution } = view;
  const [left, right] = [-0.5, 0.5].map((side) =>
    Math.min(width, Math.max(0, Math.round(width / 2 + (side * worldWidth(view) - x) / resolution))),
  );
  return { ...view, x: x + ((left + right - width) / 2) * resolution, width: right - left };
}

/** Gives a function that finds a position in a viewport: once for each time that the viewport shows it. */
export function pixelFinder(view: Viewport): (position: LonLat) => { x: number; y: number }[] {
  const { width, height, resolution } = view;
  const [world, inDegrees] = [worldWidth(view), isInDegrees(view)];
  const [cos, sin] = [Math.cos(view.radians), Math.sin(view.radians)];
  const [worldPx, reachPx] = [world / resolution, Math.hypot(width, height) / 2];
  return ([longitude, latitude]) => {
    const north = inDegrees ? latitude : EARTH_RADIUS_METRES * Math.asinh(Math.tan((latitude * Math.PI) / 180));
    const [eastPx, downPx] = [((longitude / 360) * world - view.x) / resolution, (view.y - north) / resolution];
    const pixels = [];
    for (let px = eastPx - worldPx * Math.floor((eastPx + reachPx) / worldPx); px <= reachPx; px += worldPx) {
      const [x, y] = [width / 2 + px * cos - downPx * sin, height / 2 + px * sin + downPx * cos];
      if (x >= 0 && y >= 0 && x <= width && y <= height) pixels.push({ x, y });
    }
    return pixels;
  };
}

/** Takes the pixels of one viewport to those of another. A map that `wraps` can jump to the next world in a drag. */
export function between(from: Viewport, to: Viewport, wraps = false): DOMMatrix {
  const world = worldWidth(to);
  const east = from.x - to.x - (wraps ? world * Math.round((from.x - to.x) / world) : 0);
  return new DOMMatrix()
    .translateSelf(to.width / 2, to.height / 2)
    .rotateSelf((to.radians * 180) / Math.PI)
    .translateSelf(east / to.resolution, (to.y - from.y) / to.resolution)
    .scaleSelf(from.resolution / to.resolution)
    .rotateSelf((-from.radians * 180) / Math.PI)
    .translateSelf(-from.width / 2, -from.height / 2);
}
