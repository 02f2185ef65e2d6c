// Chooses the borders that suit a view, loads them and samples them.
import index from "#generated/borderIndex";
import { loadDataScript } from "../../base/dataScript";
import type { Handle } from "../../base/handle";
import { type BorderSpot, indexTree, type Node, tileFile } from "../../earth/borderIndex";
import { TileStore } from "../../earth/TileStore";
import { tileUrl } from "../../earth/tileUrl";
import { type FrameGrid, worldsOf } from "./frame";
import { OVERVIEWS, type PackedOverview, readOverview, scanOverview } from "./overview";
import { eastOf, fillSea, type Grid, type Row } from "./rows";
import { type Box, type Leaf, scanLeaves } from "./scanLeaves";
import { Wanted } from "./Wanted";
import { nauticalRow, valueOf } from "./zoneValues";

/** An overview serves while its lines are this close to the borders. */
const EXACT_PIXELS = 1.25;
/** Until better data is there, it stands in while they are this close. */
const ROUGH_PIXELS = 12;

// The clock has a store of its own, so that its one tile never waits behind those of a whole view.
const tiles = new TileStore(async (tile) => (await loadDataScript<string>(await tileUrl(tileFile(tile)))).split(" "));
const overviews = new TileStore(async (level) => {
  const url = await tileUrl(`${index.edition}-overview-${level}.js`);
  return readOverview(await loadDataScript<PackedOverview>(url), level, valueOf);
});

interface IndexLeaf extends Leaf {
  spot?: Pick<BorderSpot, "tile" | "cell">;
}

function leavesIn(grid: Grid): IndexLeaf[] {
  const leaves: IndexLeaf[] = [];
  const { world } = index;
  const [west, east] = [Math.min(grid.west, world.east), Math.max(eastOf(grid), world.west)];
  const north = Math.max(grid.latitudes[0], world.south);
  const south = Math.min(grid.latitudes[grid.latitudes.length - 1], world.north);
  function visit(node: Node, box: Box): void {
    if (box.east < west || box.west > east || box.north < south || box.south > north) return;
    if (!Array.isArray(node)) {
      leaves.push(typeof node === "object" ? { box, spot: node } : { box, zone: node });
      return;
    }
    const [x, y] = [(box.west + box.east) / 2, (box.south + box.north) / 2];
    visit(node[0], { ...box, east: x, north: y });
    visit(node[1], { ...box, west: x, north: y });
    visit(node[2], { ...box, east: x, south: y });
    visit(node[3], { ...box, west: x, south: y });
  }
  visit(indexTree(), world);
  return leaves;
}

const tilesOf = (leaves: IndexLeaf[]): number[] => leaves.flatMap(({ spot }) => (spot ? [spot.tile] : []));

const errorPixels = (level: number, grid: FrameGrid): number => OVERVIEWS[level].errorDegrees / grid.pixelDegrees;

/** The level of detail at which no overview will do. */
const TILES = -1;

/** The coarsest overview that is exact enough, or else `TILES`. */
const levelFor = (grid: FrameGrid): number =>
  OVERVIEWS.findIndex((_, level) => errorPixels(level, grid) <= EXACT_PIXELS);

/** Extends rows by the worlds of a band of a grid. */
type ScanBand = (rows: Row[], worlds: Grid[]) => void;

/** Samples a grid, from one source, as two would show where they meet. */
export interface Scanner {
  /** The zone of each sample in the rows from `first` up to `end`. */
  rows(first: number, end: number): Row[];
  /** How far the lines may be from the borders, if that is enough to be seen. Else 0. */
  doubtPx: number;
}

function scannerOf(grid: Grid, scanBand: ScanBand, doubtPx = 0): Scanner {
  const nautical = nauticalRow(worldsOf(grid));
  return {
    doubtPx,
    rows(first, end) {
      const latitudes = grid.latitudes.slice(first, end);
      const rows = latitudes.map((): Row => []);
      scanBand(rows, worldsOf({ ...grid, latitudes }));
      return rows.map((row) => fillSea(row, nautical));
    },
  };
}

export class ZoneData implements Handle {
  private _tiles;
  private _overviews;
  private _level = 0;

  /** `onChange` is called when all that was asked for has come, and when some of it has failed. */
  constructor(onChange: () => void) {
    this._tiles = new Wanted(tiles, onChange);
    this._overviews = new Wanted(overviews, onChange);
  }

  get failed(): boolean {
    return this._tiles.failed || this._overviews.failed;
  }

  /** Loads what a grid needs, in place of what the last one did. */
  ask(grid?: FrameGrid): void {
    const level = (this._level = grid ? levelFor(grid) : TILES);
    this._overviews.set(level === TILES ? [] : [level]);
    this._tiles.set(grid && level === TILES ? tilesOf(worldsOf(grid).flatMap(leavesIn)) : []);
  }

  /** Uses what was asked for, or else the best that is at hand. */
  scanner(grid: FrameGrid): Scanner | undefined {
    const scanTiles = this._level === TILES && this._tileScan(grid);
    if (scanTiles) return scannerOf(grid, scanTiles);
    const level = [this._level, ...[...OVERVIEWS.keys()].reverse()].find((each) => overviews.held(each));
    if (level === undefined || errorPixels(level, grid) > ROUGH_PIXELS) return undefined;
    const lines = overviews.held(level)!;
    const doubtPx = errorPixels(level, grid) > EXACT_PIXELS ? errorPixels(level, grid) : 0;
    return scannerOf(grid, (rows, worlds) => scanOverview(rows, worlds, lines), doubtPx);
  }

  remove(): void {
    this.ask();
  }

  /** Undefined unless all the tiles are there. */
  private _tileScan(grid: Grid): ScanBand | undefined {
    const leaves = worldsOf(grid).map(leavesIn);
    if (!tilesOf(leaves.flat()).every((tile) => this._tiles.get(tile))) return undefined;
    for (const leaf of leaves.flat()) leaf.cell = leaf.spot && this._tiles.get(leaf.spot.tile)![leaf.spot.cell];
    return (rows, worlds) => worlds.forEach((world, turn) => scanLeaves(rows, world, leaves[turn], index, valueOf));
  }
}
