// A 3.x map centres on a whole pixel. At a world's scale that is 10 km or more from the place that was asked for, and
// can lie across a border. So the place is remembered, and stands for the centre while the two share a pixel.
import { EARTH_RADIUS_METRES, type EsriPoint, type LonLat } from "../earth/position";

interface Aim {
  position: LonLat;
  /** The map is still moving there. */
  underWay: boolean;
}

/** A 4.x view has the first, and a 3.x map the second. */
interface Scaled {
  scale?: number;
  getScale?(): number;
}

/** Esri's scales assume 96 pixels to an inch. */
const METRES_PER_SCREEN_PIXEL = 0.0254 / 96;
/** The diagonal of a pixel. */
const NEAR_PIXELS = 1.5;

const aims = new WeakMap<object, Aim>();

/** Notes the place that a map is being centred on. `move` takes it there, and gives the map's promise of arriving. */
export function aimAt(map: object, position: LonLat, move?: () => PromiseLike<unknown> | undefined): void {
  const aim = { position, underWay: true };
  const arrive = (): unknown => (aim.underWay = false);
  aims.set(map, aim);
  // A move rejects when the user, or the next move, interrupts it.
  if (!move?.()?.then(arrive, arrive)) arrive();
}

/** Gives a test of whether the map has been sent to another place than `own` since now. */
export function sentElsewhere(map: object, own: LonLat | null): () => boolean {
  const before = aims.get(map);
  return () => aims.get(map) !== before && aims.get(map)!.position !== own;
}

/** A map's centre, but its goal while it is on its way there. */
export function centerOrGoal(map: object, center: EsriPoint, isMoving: boolean): EsriPoint {
  const aim = aims.get(map);
  if (aim && !isMoving) aim.underWay = false;
  return aim?.underWay ? { x: aim.position[0], y: aim.position[1] } : center;
}

function metresBetween(from: LonLat, to: LonLat): number {
  const [east, north, toEast, toNorth] = [...from, ...to].map((degrees) => (degrees * Math.PI) / 180);
  const haversine = (radians: number): number => Math.sin(radians / 2) ** 2;
  const apart = haversine(toNorth - north) + Math.cos(north) * Math.cos(toNorth) * haversine(toEast - east);
  return 2 * EARTH_RADIUS_METRES * Math.asin(Math.sqrt(apart));
}

/** The place that a map's centre stands for. */
export function placeAtCenter(map: Scaled, center: LonLat): LonLat {
  const aim = aims.get(map);
  if (!aim) return center;
  const pixelMetres = (map.getScale?.() ?? map.scale ?? 0) * METRES_PER_SCREEN_PIXEL;
  return metresBetween(center, aim.position) <= NEAR_PIXELS * pixelMetres ? [...aim.position] : center;
}
