// The zones that keep the same time at an instant are one area.
import { offsetMs } from "../../time/zones";
import { isNautical, zoneOf } from "./zoneValues";

/** All the land, or all the sea, that keeps one time. Land includes its territorial waters. */
export interface Area {
  offsetMs: number;
  atSea: boolean;
}

export class Areas {
  readonly all: Area[] = [];
  private _indexes: number[] = [];

  constructor(private _epochMs: number) {}

  /** The place in `all` of a zone's area. */
  indexOf(value: number): number {
    return (this._indexes[value] ??= this._find(zoneOf(value)));
  }

  /** Whether each zone that has been asked about is in the same area at another instant. */
  holdAt(epochMs: number): boolean {
    return this._indexes.every((index, value) => this.all[index].offsetMs === offsetMs(zoneOf(value), epochMs));
  }

  private _find(zone: string): number {
    const area = { offsetMs: offsetMs(zone, this._epochMs), atSea: isNautical(zone) };
    const known = this.all.findIndex((each) => each.offsetMs === area.offsetMs && each.atSea === area.atSea);
    return known < 0 ? this.all.push(area) - 1 : known;
  }
}
