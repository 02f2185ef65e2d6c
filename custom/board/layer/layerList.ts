// Makes a list of a layer's features.
import { Problem } from "../../base/Problems";
import { inSlices } from "../../base/slices";
import { type GeometryJson, pointOn } from "../../earth/pointOn";
import type { EsriPoint } from "../../earth/position";
import type { Contents } from "../../map/features/AppLayer";
import { project } from "../../map/project";
import { sampleOf } from "../columns/Column";
import { readPlaceList } from "../files/placeJson";
import type { ReadList } from "../listReading";
import type { PlaceList } from "../placeList";
import { withAliases } from "./aliases";
import { columnsOf, type FieldColumn, same } from "./layerColumns";

const MOST_FAILURES = 3;

const isSpread = (geometry?: GeometryJson | null): boolean =>
  !!(geometry?.rings?.length || geometry?.paths?.length || (geometry?.points?.length ?? 0) > 1);

function pointOf(geometry?: GeometryJson | null): EsriPoint | undefined {
  const [x, y] = pointOn(geometry ?? {}) ?? [];
  return x === undefined ? undefined : { x, y, spatialReference: geometry!.spatialReference };
}

/** A point that nothing at hand can project keeps its own reference. The list then takes its row's columns, or tells. */
async function inDegrees(points: (EsriPoint | undefined)[], signal: AbortSignal): Promise<(EsriPoint | undefined)[]> {
  const projected = [...points];
  let failures = 0;
  for (const [index, point] of points.entries()) {
    // Each failure can be a long wait for a geometry service.
    if (signal.aborted || failures === MOST_FAILURES) break;
    if (!point) continue;
    const [x, y] = (await project(point)) ?? [];
    failures = x === undefined ? failures + 1 : 0;
    if (x !== undefined) projected[index] = { x, y: y! };
  }
  return projected;
}

/** `source` is what messages call the layer. */
export async function listOf(
  contents: Contents,
  source: string,
  baseUrl: string,
  { fields, locale, signal, complete }: Parameters<ReadList>[0],
): Promise<PlaceList> {
  const { json, features, exceededTransferLimit } = contents;
  const points = await inDegrees(await inSlices(features, ({ geometry }) => pointOf(geometry), signal), signal);
  const everyRow = [...features.keys()];
  function read(columns: FieldColumn[], rows = everyRow): PlaceList {
    const display = columns.find(({ field }) => field.type !== "id" && same(field.name, json.displayField));
    const featureSet = {
      displayFieldName: display?.heading,
      exceededTransferLimit,
      features: rows.map((row) => ({
        attributes: Object.fromEntries(columns.map(({ heading, values }) => [heading, values[row]])),
        geometry: points[row],
      })),
    };
    return readPlaceList(featureSet, { baseUrl, source, fields, locale });
  }
  // Rows without a point need columns that the others do not.
  const someRows = [...new Set([everyRow, everyRow.filter((row) => !points[row])].flatMap((rows) => sampleOf(rows)))];
  const columns = withAliases(columnsOf(contents, source, fields), fields, (tried) => read(tried, someRows));
  const list = await complete(read(columns));
  const notes = [...(list.notes ?? [])];
  if (!features.length) notes.push(new Problem("noPlaces", { value: source }));
  // An area may lie in several zones.
  if (features.some(({ geometry }) => isSpread(geometry)) && list.places.some(({ timeZone }) => !timeZone))
    notes.push(new Problem("onePoint"));
  return { ...list, notes };
}
