// Places the rows that name their towns. It loads only for a list that has such rows.
import amdRequire from "require";
import { loadDataScript } from "../base/dataScript";
import { Problem } from "../base/Problems";
import { refusal } from "../base/property";
import { quote } from "../base/text";
import { partsOf } from "../earth/towns/address";
import { Atlas, type LoadFile } from "../earth/towns/Atlas";
import { findTown } from "../earth/towns/findTown";
import type { Finding, Found } from "../earth/towns/settle";
import { offsetMs } from "../time/zones";
import type { Place } from "./columns/placeRow";
import type { PlaceList, TownRow } from "./placeList";

/** How many towns a message lists. */
const TOWNS_TOLD = 8;
/** A place's own name stands for its town only if the town is this large: "Berlin" is one, but "Central" is an office. */
const NAMED_AFTER_PEOPLE = 15_000;
/** The largest file has 300 KB. */
const PATIENCE_MS = 60e3;

/** The path starts from `chunks/`, where this code ends up. */
const loadTownFile: LoadFile = (file) => loadDataScript(amdRequire.toUrl(`../towns/${file}`), PATIENCE_MS);

async function findRow(atlas: Atlas, { address, place }: TownRow): Promise<Finding> {
  const finding = await findTown(atlas, address);
  if (address.town) return finding;
  const named = await findTown(atlas, { ...address, town: place.name });
  const isBetter =
    named.kind === "found"
      ? named.people >= NAMED_AFTER_PEOPLE
      : named.kind === "ambiguous" && finding.kind !== "found";
  return isBetter ? named : finding;
}

function placeAt(place: Place, { label, zones, position }: Found): Place {
  const found: Place = { ...place, foundTown: label };
  // Where two zones overlap, a clock that has only the position tells both times.
  if (zones.length === 1) found.timeZone = zones[0];
  if (position) [found.longitude, found.latitude] = position;
  return found;
}

const listOf = (towns: string[]): string =>
  (towns.length > TOWNS_TOLD ? [...towns.slice(0, TOWNS_TOLD), "…"] : towns).join(" · ");

function faultOf({ address, place }: TownRow, finding: Exclude<Finding, Found>): Problem {
  const value = quote([address.town || place.name, address.region, address.country].filter(Boolean).join(", "));
  switch (finding.kind) {
    case "ambiguous":
      return new Problem("whichTown", { value, examples: listOf(finding.choices) });
    case "severalTimes":
      return address.town
        ? new Problem("unknownTown", { value })
        : new Problem("severalTimes", { value: finding.area });
    case "unknownCountry":
      return refusal("country", address.country, ["Japan", "JP", "JPN"]);
    case "unknownTown":
      return new Problem("unknownTown", { value });
  }
}

/** One note for all the cities that have been taken over small namesakes with other times. */
function namesakeNotes(findings: Finding[]): Problem[] {
  const labels = findings.flatMap((finding) => (finding.kind === "found" && finding.hasNamesakes ? finding.label : []));
  return labels.length ? [new Problem("largestTaken", { examples: listOf([...new Set(labels)]) })] : [];
}

/** The named countries load side by side, and the rows are then looked up in slices. */
async function findAll(rows: TownRow[], atlas: Atlas): Promise<Finding[]> {
  const named = new Set(rows.map(({ address: { town, country } }) => country || (partsOf(town).slice(1).pop() ?? "")));
  await Promise.all([...named].flatMap((name) => atlas.countriesNamed(name)).map((code) => atlas.country(code)));
  const findings: Finding[] = [];
  for (const row of rows) {
    findings.push(await findRow(atlas, row));
    await atlas.pause();
  }
  return findings;
}

/** The list with each of its `townRows` among its places or its faults. It rejects if a file of towns does not load. */
export async function placeTowns({ townRows = [], ...list }: PlaceList, load = loadTownFile): Promise<PlaceList> {
  const findings = await findAll(townRows, new Atlas(load));
  const [places, faults] = [[...list.places], [...list.faults]];
  const doubted = new Set<string>();
  let added = 0;
  townRows.forEach((townRow, index) => {
    const { row, place, placesBefore, address } = townRow;
    const [finding, at] = [findings[index], placesBefore + added];
    if (place.timeZone) {
      const nowMs = Date.now();
      if (finding.kind !== "found") doubted.add(address.country);
      else if (offsetMs(finding.zones[0], nowMs) !== offsetMs(place.timeZone, nowMs))
        places[at] = placeAt(place, finding);
    } else if (finding.kind === "found") {
      places.splice(at, 0, placeAt(place, finding));
      added++;
    } else faults.push({ row, name: quote(place.name), fault: faultOf(townRow, finding) });
  });
  const doubts = [...doubted].map((value) => new Problem("severalTimes", { value }));
  const notes = [...(list.notes ?? []), ...doubts, ...namesakeNotes(findings)];
  return { ...list, places, faults: faults.sort((a, b) => a.row - b.row), notes };
}
