// Chooses the labels of a view. Each lies on its own time, or at sea with a leader. One without room is left out.
import { extentOf, type Label, type LabelWords, type Size } from "../../map/labels/label";
import { Taken } from "../../map/labels/Taken";
import { grown, nearestIn, type Rect, rectAt } from "../../map/rect";
import type { Area } from "../data/areas";
import { isDateLine } from "../lines/outlines";
import { tintOf } from "../tints";
import { type Crossing, pointBeside, rectBeside } from "./dateLine";
import type { Ground, Site } from "./ground";
import { CELL_PX } from "./Mesh";
import type { Spot } from "./spots";

export interface Sized {
  words: LabelWords;
  size: Size;
}

/** What the labels say at an instant. */
export interface Lettering {
  time(zone: string, atSea: boolean): Sized;
  weekday(area: Area): Sized;
}

/** How far a label must be from the others of its time: that of another piece of land, one with a leader, and a repeat. */
const APART_PX = { land: 170, leader: 150, repeat: 440 };
/** A repeat needs this much room, and keeps some times the room of the first label away from that. */
const REPEAT = { roomPx: 48, rooms: 2.5 };
const GAP_PX = 5;
/** From the edge of the view or the world: half a cell, by which the mesh may be out, and a label's rim. */
const EDGE_PX = CELL_PX / 2 + 1;
/** So much of a label for land must lie on that land. The rest may lie on the sea. */
const LEAST_LAND_SHARE = 0.6;
const LEADER_LENGTHS_PX = [12, 22, 34];
/** Beside it first, then above and below, then aslant. */
const LEADER_WAYS = [0, 180, 270, 90, 315, 225, 45, 135].map((degrees) =>
  [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180)),
);
const COLORS = { sea: "#3d4c63d9", dateLine: "#b8283b" };

/** A layout asks this many thousand times, and `Math.hypot` is slow. */
const areWithin = (one: Crossing | Spot, other: Crossing | Spot, px: number): boolean =>
  (one.x - other.x) ** 2 + (one.y - other.y) ** 2 < px ** 2;

class Layout {
  readonly labels: Label[] = [];
  /** Where the times have been told. */
  private _told: (Spot & { site: Site })[] = [];
  private _taken: Taken;

  constructor(
    private _ground: Ground,
    private _lettering: Lettering,
    obstacles: Rect[],
  ) {
    this._taken = new Taken(obstacles.map((rect) => grown(rect, GAP_PX)));
  }

  /** Puts a label on the best spot of a site that is far enough from those of its region. */
  onSite(site: Site, apartPx: number, leastRoomPx = 0): boolean {
    const others = this._told.filter((told) => told.site.region === site.region);
    const isApart = (spot: Spot): boolean =>
      !others.some((told) => areWithin(told, spot, Math.max(apartPx, told.roomPx * REPEAT.rooms)));
    const { area } = site;
    return site.spots.some((spot) => {
      if (spot.roomPx < leastRoomPx || !isApart(spot)) return false;
      const { words, size } = this._lettering.time(spot.zone, area.atSea);
      const rect = rectAt(spot.x, spot.y, size.width, size.height);
      if (!this._liesOn(rect, area) || !this._isFree(rect)) return false;
      this._told.push({ ...spot, site });
      return this._add({ ...words, rect, color: area.atSea ? COLORS.sea : tintOf(area.offsetMs).deep });
    });
  }

  /** Puts a label at sea, with a leader to a site's coast, unless its time is told nearby. */
  offCoast(site: Site): boolean {
    const { area, landings } = site;
    const others = this._told.filter((told) => told.site.area.offsetMs === area.offsetMs);
    const isNear = (spot: Spot): boolean => others.some((told) => areWithin(told, spot, APART_PX.leader));
    if (landings.some(isNear)) return false;
    return LEADER_LENGTHS_PX.some((lengthPx) =>
      landings.some((landing) => {
        const label = this._ledTo(landing, area, lengthPx);
        if (label) this._told.push({ ...landing, site });
        return label && this._add(label);
      }),
    );
  }

  /** Names the day on each side of the date line, wherever that has not been done nearby. */
  alongDateLine(): void {
    const done: Crossing[] = [];
    for (const crossing of this._ground.crossings) {
      if (done.some((other) => areWithin(other, crossing, APART_PX.repeat))) continue;
      const pair = this._daysAt(crossing);
      if (pair) done.push(crossing);
      pair?.forEach((label) => this._add(label));
    }
  }

  private _daysAt(crossing: Crossing): Label[] | undefined {
    const { mesh, doubtPx } = this._ground;
    const sides = [-1, 1].map((side) => ({ side, area: mesh.areaIn(mesh.cellAt(...pointBeside(crossing, side))) }));
    const [left, right] = sides.map(({ area }) => area);
    // A map of the whole world can end at the date line, and then has one side of it at each end.
    if (doubtPx || !(left && right ? isDateLine({ left, right }) : left || right)) return undefined;
    const pair = sides.flatMap(({ side, area }) => {
      if (!area) return [];
      const { words, size } = this._lettering.weekday(area);
      return { ...words, rect: rectBeside(crossing, side, size), color: COLORS.dateLine };
    });
    const liesOnItsDay = ({ rect, text }: Label): boolean =>
      mesh.isAll(rect, (area) => this._lettering.weekday(area).words.text === text);
    return pair.every((label) => liesOnItsDay(label) && this._isFree(label.rect)) ? pair : undefined;
  }

  private _ledTo({ x, y, zone }: Spot, own: Area, lengthPx: number): Label | undefined {
    const { mesh } = this._ground;
    const { words, size } = this._lettering.time(zone, false);
    const leadsThere = (rect: Rect, mayCross: (area: Area) => boolean): boolean => {
      const [fromX, fromY] = nearestIn(rect, x, y);
      for (let share = 0; share < 1; share += CELL_PX / 2 / lengthPx) {
        const area = mesh.areaIn(mesh.cellAt(fromX + (x - fromX) * share, fromY + (y - fromY) * share));
        if (area !== own && !(area && mayCross(area))) return false;
      }
      return true;
    };
    for (const [wayX, wayY] of LEADER_WAYS) {
      const middleX = x + Math.round(wayX * (lengthPx + size.width / 2));
      const middleY = y + Math.round(wayY * (lengthPx + size.height / 2));
      const rect = rectAt(middleX, middleY, size.width, size.height);
      const sea = mesh.areaIn(mesh.cellAt(middleX, middleY));
      const isOpenSea = (area: Area): boolean => area.atSea && !isDateLine({ left: sea, right: area });
      if (!mesh.isAll(rect, isOpenSea) || !leadsThere(rect, isOpenSea)) continue;
      const label = { ...words, rect, color: tintOf(own.offsetMs).deep, target: { x, y } };
      if (this._isFree(extentOf(label))) return label;
    }
    return undefined;
  }

  private _liesOn(rect: Rect, own: Area): boolean {
    const { mesh, doubtPx } = this._ground;
    const mayOverhang = (area: Area): boolean => area.atSea && !own.atSea && !isDateLine({ left: own, right: area });
    const weigh = (area: Area): number | undefined => (area === own ? 1 : mayOverhang(area) ? 0 : undefined);
    return mesh.mean(grown(rect, doubtPx), weigh) >= LEAST_LAND_SHARE;
  }

  private _isFree(rect: Rect): boolean {
    const isInside = this._ground.mesh.contains(grown(rect, EDGE_PX));
    return isInside && !this._taken.overlaps(rect);
  }

  private _add(label: Label): true {
    this.labels.push(label);
    this._taken.add(grown(extentOf(label), GAP_PX));
    return true;
  }
}

/** What comes first gets the best places. `obstacles` are in the view's pixels. */
export function layOut(ground: Ground, lettering: Lettering, obstacles: Rect[]): Label[] {
  const layout = new Layout(ground, lettering, obstacles);
  const [lands, seas] = [false, true].map((atSea) => ground.sites.filter(({ area }) => area.atSea === atSea));
  const narrow = lands.filter((site) => !layout.onSite(site, APART_PX.land));
  layout.alongDateLine();
  for (const site of narrow) layout.offCoast(site);
  for (const site of lands) while (layout.onSite(site, APART_PX.repeat, REPEAT.roomPx));
  for (const site of seas) layout.onSite(site, APART_PX.repeat);
  return layout.labels;
}
