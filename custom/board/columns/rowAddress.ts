// What a row says of its town, where it has no position.
import type { Address } from "../../earth/towns/address";
import { isCountryName } from "../../time/countryNames";
import { type Cell, type Cells, textOf } from "./cells";

/** The tz database has these countries' names for the zones of their capitals, although their islands keep other times. */
const CAPITAL_ZONES = /^(portugal|nz)$/i;

export const namesOnlyCapital = (zone: string): boolean => CAPITAL_ZONES.test(zone);

const firstText = ([cell]: Cell[]): string => textOf(cell?.value);

/** The country that a row has in place of a zone, or "". */
export function countryAsZone({ timeZone }: Cells): string {
  const text = firstText(timeZone);
  return text && (namesOnlyCapital(text) || isCountryName(text)) ? text : "";
}

/** A region alone is no address, as it may be a sales region such as "LA". */
export function readRowAddress(cells: Cells): Address | undefined {
  const [town, region] = [firstText(cells.city), firstText(cells.region)];
  const country = countryAsZone(cells) || firstText(cells.country);
  return town || country ? { town, region, country } : undefined;
}
