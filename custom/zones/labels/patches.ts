// Finds the connected pieces of each area.
import type { Steps } from "../../base/steps";
import type { Area } from "../data/areas";
import { OUTSIDE } from "../data/rows";
import { type Mesh, STEP_CELLS } from "./Mesh";

/** Land or sea of one time that hangs together. */
export interface Patch {
  area: Area;
  cells: Int32Array;
  /** The patches of one time that touch, on land and at sea, have the same number. */
  region: number;
  /** It goes on beyond the view. */
  isCut: boolean;
  /** The cells that have the sea beside them. */
  coast: number[];
}

/** The largest first. */
export function* patchesOf(mesh: Mesh): Steps<Patch[]> {
  const { around, indexes } = mesh;
  const patches: Patch[] = [];
  /** For each cell, how many patches there were once its own had been found. */
  const numbers = new Int32Array(indexes.length);
  const queue = new Int32Array(indexes.length);
  let [next, end] = [0, 0];

  function joinRegions(one: Patch, { region }: Patch): void {
    if (one.region !== region) for (const patch of patches) if (patch.region === region) patch.region = one.region;
  }

  function spread(patch: Patch, cell: number): void {
    for (let side = 0; side < around.length; side++) {
      const beside = cell + around[side];
      if (indexes[beside] === indexes[cell]) {
        if (!numbers[beside]) numbers[(queue[end++] = beside)] = patches.length;
        continue;
      }
      const other = mesh.areaIn(beside);
      if (!other) patch.isCut = true;
      if (other?.atSea && patch.coast[patch.coast.length - 1] !== cell) patch.coast.push(cell);
      if (other?.offsetMs === patch.area.offsetMs && numbers[beside]) joinRegions(patch, patches[numbers[beside] - 1]);
    }
  }

  for (let seed = 0; seed < indexes.length; seed++) {
    if (numbers[seed] || indexes[seed] === OUTSIDE) continue;
    const first = end;
    const patch: Patch = { area: mesh.areaIn(seed)!, cells: queue, region: seed, isCut: false, coast: [] };
    numbers[(queue[end++] = seed)] = patches.push(patch);
    while (next < end) {
      spread(patch, queue[next++]);
      if (next % STEP_CELLS === 0) yield;
    }
    patch.cells = queue.subarray(first, end);
  }
  return patches.sort((one, other) => other.cells.length - one.cells.length);
}
