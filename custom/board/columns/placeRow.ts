import { Problem } from "../../base/Problems";
import { refusal } from "../../base/property";
import type { LonLat } from "../../earth/position";
import type { Address } from "../../earth/towns/address";
import { type Cell, type Cells, textOf, type Warn } from "./cells";
import { countryAsZone, namesOnlyCapital, readRowAddress } from "./rowAddress";
import { isPosition, readRowPosition } from "./rowPosition";
import { doubtZone, readRowZone, type RowZone } from "./rowZone";

/** A place has a zone, a position or both. */
export interface Place {
  name: string;
  timeZone?: string;
  longitude?: number;
  latitude?: number;
  /** An absolute URL. */
  image?: string;
  note?: string;
  /** The town that was found for a row without a zone or a position, with its region and its country. */
  foundTown?: string;
}

export interface ReadPlace {
  place: Place;
  /** The zone that the row names. */
  named?: RowZone;
  /** Where to look for a place that has neither a zone nor a position yet, or only a country for its zone. */
  address?: Address;
}

/** What spreadsheets call the row with their sums. */
const TOTAL = /^((grand|sub)[ -]?)?(totals?|sum|summe|gesamt|totaal|totale|totalt|suma|итого|合計|合计):?$/i;

const nameCell = ({ name }: Cells): Cell | undefined => name.find((cell) => !isPosition(cell));

export const nameOf = (cells: Cells): string => textOf(nameCell(cells)?.written);

/** The absolute URL of a picture that is safe to show. */
function readImage(value: unknown, baseUrl: string): string | undefined {
  try {
    const { href, username, password } = new URL(textOf(value), baseUrl);
    return typeof value === "string" && /^(https?:|data:image\/)/i.test(href) && !username && !password
      ? href
      : undefined;
  } catch {
    return undefined;
  }
}

function positionOrFault(cells: Cells, warn: Warn): LonLat | Problem | undefined {
  try {
    return readRowPosition(cells, warn);
  } catch (fault) {
    if (fault instanceof Problem) return fault;
    throw fault;
  }
}

/** Makes a place of a row's cells, or throws a `Problem`. One good way to find the time is enough: other faults go to `warn`. */
export function readPlace(cells: Cells, baseUrl: string, isLastRow: boolean, warn: Warn): ReadPlace {
  const place: Place = { name: nameOf(cells) };
  if (!place.name) throw new Problem("missing", { property: "name" });
  const position = positionOrFault(cells, warn);
  const hasPosition = Array.isArray(position);
  const zone = readRowZone(cells.timeZone, hasPosition);
  const hasZone = !!zone && !(zone instanceof Problem);
  // A sum of coordinates can be a position.
  if (TOTAL.test(textOf(nameCell(cells)?.value)) && !hasZone && (isLastRow || !hasPosition)) throw new Problem("total");
  const isSettled = hasPosition || (hasZone && !namesOnlyCapital(zone.written));
  const address = isSettled ? undefined : readRowAddress(cells);
  if (!isSettled && !hasZone && !address)
    throw zone ?? position ?? new Problem("missing", { property: "timeZone / city / longitude, latitude" });

  if (hasZone) place.timeZone = zone.zone;
  if (hasPosition) [place.longitude, place.latitude] = position;
  const doubt = hasZone && hasPosition && doubtZone(zone.zone, position);
  const zoneFault = address && countryAsZone(cells) ? undefined : zone;
  for (const fault of [doubt, zoneFault, position]) if (fault instanceof Problem) warn(fault);

  for (const { written } of cells.image.slice(0, 1)) {
    const image = readImage(written, baseUrl);
    if (image) place.image = image;
    else warn(refusal("image", written, ["https://…", "photo.jpg", "data:image/…"]));
  }
  const note = textOf(cells.note[0]?.written);
  if (note) place.note = note;
  if (cells.foundTown && !address) place.foundTown = cells.foundTown;
  return { place, named: hasZone ? zone : undefined, address };
}

export const positionOf = ({ longitude, latitude }: Place): LonLat | undefined =>
  longitude === undefined ? undefined : [longitude, latitude!];
