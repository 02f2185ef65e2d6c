import type { LonLat } from "../earth/position";

/** What the list of zones gives when the user has found the zone by one of its towns. */
export class Town {
  constructor(
    readonly zone: string,
    readonly position: LonLat,
  ) {}
}
