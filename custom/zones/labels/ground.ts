// All that the labels need to know of a view. It is worked out once, and serves while only the time moves on.
import type { Steps } from "../../base/steps";
import type { Size } from "../../map/labels/label";
import type { Area, Areas } from "../data/areas";
import { isDateLine, type Outline } from "../lines/outlines";
import { type Crossing, crossingsOf } from "./dateLine";
import { Mesh, type Samples, STEP_CELLS } from "./Mesh";
import { patchesOf } from "./patches";
import { inlandOf, roomOf, type Spot, spotIn, spotsOf } from "./spots";

/** A patch, with the places for its labels. */
export interface Site {
  area: Area;
  region: number;
  spots: Spot[];
  /** The points to which a leader can point from the sea, the best first. */
  landings: Spot[];
}

export interface Ground {
  mesh: Mesh;
  /** The largest first. */
  sites: Site[];
  crossings: Crossing[];
  /** How far the borders may be from where the mesh has them. */
  doubtPx: number;
}

interface Sampled {
  size: Size;
  samples: Samples;
  areas: Areas;
  /** In the view's pixels. */
  outlines: Outline[];
  doubtPx: number;
}

/** A patch of fewer cells is a sliver. */
const LEAST_CELLS = 3;
const MOST_LANDINGS = 10;

export function* groundOf({ size, samples, areas, outlines, doubtPx }: Sampled): Steps<Ground> {
  const mesh = new Mesh(size, areas);
  yield* mesh.fill(samples);
  const room = yield* roomOf(mesh);
  const sites: Site[] = [];
  let cellCount = 0;
  for (const patch of yield* patchesOf(mesh)) {
    const { area, region, cells, coast, isCut } = patch;
    if (cells.length < LEAST_CELLS) break;
    const spots = spotsOf(patch, mesh, room);
    // Land that the view cuts off may have room just beyond its edge.
    const hasLeader = !area.atSea && coast.length && !doubtPx && !isCut;
    const stride = Math.ceil(coast.length / MOST_LANDINGS);
    const shore = coast
      .filter((_, index) => index % stride === 0)
      .map((cell) => spotIn(mesh, room, inlandOf(mesh, room, cell)));
    sites.push({ area, region, spots, landings: hasLeader ? [...spots.slice(0, 1), ...shore] : [] });
    cellCount += cells.length;
    if (cellCount < STEP_CELLS / 2) continue;
    cellCount = 0;
    yield;
  }
  return { mesh, sites, crossings: crossingsOf(outlines.filter(isDateLine), size), doubtPx };
}
