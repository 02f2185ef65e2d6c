import { type Handle, removeAll } from "../base/handle";
import { EARTH_RADIUS_METRES, type EsriPoint, type LonLat, toLonLat } from "../earth/position";
import { adapt, isView } from "./adapt";
import { aimAt } from "./aim";
import { type Class, loadEsri } from "./esri";
import { reproject } from "./project";

type Reference = NonNullable<EsriPoint["spatialReference"]>;

interface Movable {
  spatialReference: Reference;
  goTo(target: object): PromiseLike<unknown>;
  centerAt(point: EsriPoint): PromiseLike<unknown> | undefined;
}

const MERCATOR_LIMIT_DEGREES = 85.0511;
const PATIENCE_MS = 20e3;

async function toMapPoint([longitude, latitude]: LonLat, to: Reference): Promise<EsriPoint | null | undefined> {
  const [Point] = await loadEsri<[Class<EsriPoint>]>("esri/geometry/Point");
  const point = (x: number, y: number, wkid?: number): EsriPoint => new Point({ x, y, spatialReference: { wkid } });
  if (to.wkid === 4326) return point(longitude, latitude, 4326);
  if (toLonLat({ x: 0, y: 0, spatialReference: to })) {
    const [east, north] = [
      longitude,
      Math.max(-MERCATOR_LIMIT_DEGREES, Math.min(MERCATOR_LIMIT_DEGREES, latitude)),
    ].map((degrees) => (degrees * Math.PI) / 180);
    return point(EARTH_RADIUS_METRES * east, EARTH_RADIUS_METRES * Math.asinh(Math.tan(north)), to.wkid);
  }
  return reproject(point(longitude, latitude, 4326), to);
}

/** Centres a map, once it has loaded, at its present scale. `fail` is called if its projection has no such point within reach. */
export function centerOn(map: object, position: LonLat, fail: () => void): Handle {
  const movable = map as Movable;
  let state: "waiting" | "projecting" | "over" = "waiting";
  let timer: ReturnType<typeof setTimeout> | undefined;
  const remove = (): void => {
    state = "over";
    clearTimeout(timer);
  };
  const finish = (point?: EsriPoint | null): void => {
    if (state === "over") return;
    remove();
    // Outside a projection's area, engines and services answer with null or "NaN".
    if (!point || ![point.x, point.y].every(Number.isFinite)) return fail();
    aimAt(map, position, () => (isView(map) ? movable.goTo({ target: point }) : movable.centerAt(point)));
  };
  const loading = adapt(map).onCenter(() => {
    if (state !== "waiting") return;
    state = "projecting";
    timer = setTimeout(() => finish(), PATIENCE_MS);
    toMapPoint(position, movable.spatialReference)
      .then(finish, () => finish())
      .catch(fail);
  });
  return removeAll(loading, { remove });
}
