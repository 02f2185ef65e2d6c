import { inSlices } from "../base/slices";
import { type LonLat, toLonLat } from "../earth/position";
import { placeTime } from "../earth/placeTime";
import type { PlaceZone } from "../earth/placeZone";
import { pointOn } from "../earth/pointOn";
import type { Feature } from "../map/features/paging";
import { readFieldTime } from "../map/fieldTimes";
import { isSameUrl } from "./mapLayers";
import type { LayerDescription, QueryResult, Reference, Row } from "./types";

const NOWHERE: PlaceZone = { zone: "UTC", approximate: true };

function positionOf({ geometry, inDegrees }: Feature, spatialReference: Reference): LonLat | null {
  const [x, y] = pointOn(inDegrees ?? geometry ?? {}) ?? [];
  const position =
    x === undefined ? undefined : toLonLat({ x, y, spatialReference: inDegrees ? null : spatialReference });
  return position && Math.abs(position[1]) <= 90 ? position : null;
}

/** Gives each feature its zone and local time, in slices between which the page can respond. It stops early once `signal` aborts. */
export async function toRows(
  layer: LayerDescription,
  features: Feature[],
  spatialReference: Reference,
  zonesAt: (positions: LonLat[]) => Promise<PlaceZone[]>,
  signal?: AbortSignal,
): Promise<Row[]> {
  const positions = await inSlices(features, (feature) => positionOf(feature, spatialReference), signal);
  const zones = await zonesAt(positions.filter((position) => position !== null));
  let nextZone = 0;

  return inSlices(
    features,
    ({ attributes, geometry }, index): Row => {
      const position = positions[index];
      const place = position ? zones[nextZone++] : NOWHERE;
      const time = layer.timeField && readFieldTime(layer.timeField, attributes[layer.timeField.name]);
      const isInstant = time?.kind === "instant";
      return {
        attributes,
        time: isInstant ? new Date(time.ms) : null,
        timeKind: time?.kind ?? "none",
        ...(isInstant
          ? placeTime(place, time.ms)
          : { wallMs: time?.ms ?? null, timeZone: place.zone, approximate: place.approximate }),
        geometry: geometry ? { ...geometry, spatialReference } : null,
        position,
      };
    },
    signal,
  );
}

/** The rows of a new answer, with the earlier object for each that has not changed. It so stays chosen, and keeps its popup. */
export function carryOver(earlier: Row[], rows: Row[]): Row[] {
  if (!earlier.length) return rows;
  const keyOf = ({ attributes, position }: Row): string => JSON.stringify([attributes, position]);
  const unused = new Map(earlier.map((row) => [keyOf(row), row]));
  return rows.map((row) => {
    const key = keyOf(row);
    const same = unused.get(key);
    unused.delete(key);
    return same ?? row;
  });
}

/** The one row that has the same feature as these attributes from the layer at `url`. */
export function twinOf(result: QueryResult, url: string, attributes: Record<string, unknown>): Row | undefined {
  const { objectIdField } = result.layer;
  if (!result.hasStableIds || !isSameUrl(url, result.timedLayer.url)) return undefined;
  const rows = result.rows.filter((row) => `${row.attributes[objectIdField]}` === `${attributes[objectIdField]}`);
  return rows.length === 1 ? rows[0] : undefined;
}
