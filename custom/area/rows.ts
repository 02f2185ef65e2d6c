import { type LonLat, toLonLat } from "../earth/position";
import type { PlaceZone } from "../earth/zoneLookup";
import { toWallMs } from "../time/zones";
import { pointOn } from "./geometry";
import type { Feature } from "./paging";
import { readFieldTime } from "./times";
import type { LayerDescription, Reference, Row } from "./types";

/** As many requests for zone data as a browser sends to one host at a time. */
const LOOKUPS_AT_ONCE = 6;
const SLICE_MS = 16;

function positionOf({ geometry, inDegrees }: Feature, spatialReference: Reference): LonLat | null {
  const [x, y] = pointOn(inDegrees ?? geometry ?? {}) ?? [];
  const position = x === undefined ? undefined : toLonLat({ x, y, spatialReference: inDegrees ? null : spatialReference });
  return position && Math.abs(position[1]) <= 90 ? position : null;
}

/** Gives each feature its zone and local time, in slices between which the page can respond. It stops early once `signal` aborts. */
export async function toRows(
  layer: LayerDescription,
  features: Feature[],
  spatialReference: Reference,
  zoneAt: (position: LonLat) => Promise<PlaceZone>,
  signal?: AbortSignal,
): Promise<Row[]> {
  async function toRow(feature: Feature): Promise<Row> {
    const { attributes, geometry } = feature;
    const position = positionOf(feature, spatialReference);
    const { zone, approximate } = position ? await zoneAt(position) : { zone: "UTC", approximate: true };
    const time = layer.timeField && readFieldTime(layer.timeField, attributes[layer.timeField.name]);
    const isInstant = time?.kind === "instant";
    return {
      attributes,
      time: isInstant ? new Date(time.ms) : null,
      timeKind: time?.kind ?? "none",
      wallMs: isInstant ? toWallMs(zone, time.ms) : time?.ms ?? null,
      timeZone: zone,
      approximate,
      geometry: geometry ? { ...geometry, spatialReference } : null,
      position,
    };
  }

  const rows = new Array<Row>(features.length);
  let next = 0;
  let sliceStartMs = performance.now();
  let pause: Promise<void> | undefined;

  async function work(): Promise<void> {
    while (next < features.length && !signal?.aborted) {
      const index = next++;
      rows[index] = await toRow(features[index]);
      if (performance.now() - sliceStartMs < SLICE_MS) continue;
      await (pause ??= new Promise((resolve) => setTimeout(() => {
        [sliceStartMs, pause] = [performance.now(), undefined];
        resolve();
      })));
    }
  }

  await Promise.all(Array.from({ length: LOOKUPS_AT_ONCE }, work));
  return rows;
}
