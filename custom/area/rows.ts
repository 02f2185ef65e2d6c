import { inSlices } from "../base/slices";
import { type LonLat, toLonLat } from "../earth/position";
import { placeTime } from "../earth/placeTime";
import type { PlaceZone } from "../earth/placeZone";
import { pointOn } from "../earth/pointOn";
import { readFieldTime } from "../map/fieldTimes";
import type { Feature } from "./paging";
import type { LayerDescription, Reference, Row } from "./types";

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
