// Finds the places in a patch at which to try a label.
import type { Steps } from "../../base/steps";
import { CELL_PX, type Mesh, STEP_CELLS } from "./Mesh";
import type { Patch } from "./patches";

/** A point in the view's pixels. */
export interface Spot {
  x: number;
  y: number;
  zone: string;
  /** Half the width of the largest label that would lie wholly in the patch there. */
  roomPx: number;
}

/** A label is about so many times as wide as it is high. */
const ASPECT = 3;
const MOST_SPOTS = 1200;
/** Labels at sea stand in a row, at this share of the view's height, as the hours do along the edge of a chart. */
const SEA_ROW = 0.86;
/** Room beyond this counts for only a share. */
const AMPLE = { roomPx: 44, share: 0.15 };
/** What a pixel further from the best place costs, in pixels of room. */
const STRAYING = 0.05;

/** For each cell, how many cells it is from the edge of its area, with those above and below counting `ASPECT` times. */
export function* roomOf({ across, down, indexes }: Mesh): Steps<Uint16Array> {
  const room = new Uint16Array(indexes.length).fill(0xffff);
  const stepRows = Math.ceil(STEP_CELLS / across);
  const roomIn = (other: number, cell: number): number => (indexes[other] === indexes[cell] ? room[other] : 0);
  function sweep(row: number, way: number): void {
    for (let left = across - 2, cell = row * across + (way > 0 ? 1 : left); left > 0; left--, cell += way) {
      const behind = cell - way * across;
      const upright = Math.min(roomIn(behind - 1, cell), roomIn(behind, cell), roomIn(behind + 1, cell)) + ASPECT;
      room[cell] = Math.min(room[cell], roomIn(cell - way, cell) + 1, upright);
    }
  }
  // Distances spread in two sweeps, down and then up.
  for (const way of [1, -1]) {
    for (let done = 1; done < down - 1; done++) {
      sweep(way > 0 ? done : down - 1 - done, way);
      if (done % stepRows === 0) yield;
    }
  }
  return room;
}

export const spotIn = (mesh: Mesh, room: Uint16Array, cell: number): Spot => ({
  ...mesh.middleOf(cell),
  zone: mesh.zoneIn(cell),
  roomPx: (room[cell] - 0.5) * CELL_PX,
});

/** Of a cell and those around it in its area, the one with the most room. */
export const inlandOf = ({ around, indexes }: Mesh, room: Uint16Array, cell: number): number =>
  around
    .map((step) => cell + step)
    .reduce((best, other) => (indexes[other] === indexes[cell] && room[other] > room[best] ? other : best), cell);

/** The best first: those that have room, and are near the patch's middle. */
export function spotsOf({ cells, area }: Patch, mesh: Mesh, room: Uint16Array): Spot[] {
  const { across, down } = mesh;
  const seaRow = Math.round(down * SEA_ROW);
  const stride = Math.ceil(Math.sqrt(cells.length / MOST_SPOTS));
  const spots: Spot[] = [];
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    if ((Math.floor(cell / across) - seaRow) % stride) continue;
    // A label may only just fit, in the very middle of a strip.
    const isMiddle = room[cell] > room[cell - 1] && room[cell] >= room[cell + 1];
    if (isMiddle || (cell % across) % stride === 0) spots.push(spotIn(mesh, room, cell));
  }
  const meanOf = (axis: "x" | "y"): number => spots.reduce((sum, spot) => sum + spot[axis], 0) / spots.length;
  const best = { x: meanOf("x"), y: area.atSea ? mesh.middleOf(seaRow * across).y : meanOf("y") };
  const scoreOf = ({ x, y, roomPx }: Spot): number =>
    Math.min(roomPx, AMPLE.roomPx + (roomPx - AMPLE.roomPx) * AMPLE.share) -
    STRAYING * (Math.abs(x - best.x) + Math.abs(y - best.y));
  return spots.sort((one, other) => scoreOf(other) - scoreOf(one));
}
