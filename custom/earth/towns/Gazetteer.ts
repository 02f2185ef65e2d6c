// The towns of one file: those of a country, or the world's large cities with their namesakes.
import { unpack } from "../packedNumbers";
import type { LonLat } from "../position";
import { bareRegionKey, nameKey, spellingsOf } from "./nameKey";

/** Zones with the same `time` keep the same time, today and as far ahead as is known. Overlapping zones have a space between them. */
export type Zone = [name: string, time: number];

/** What build/towns/encode.mjs writes. */
export interface TownFile {
  /** The country's name, and a zone for each of its times. Zones are given by their index. */
  country: [name: string, zones: number[]];
  zones: Zone[];
  /** A territory is a region of its state's file, with a country of its own. */
  regions: [name: string, country: string, zones: number[], otherNames: string[], townCount: number][];
  /** A line for each town, region by region. Its other names follow its own, with a bar before each. */
  names: string;
  /** Packed numbers, one of each for a town. A position is in hundredths of a degree from 180° W and 90° S. */
  longitudes: string;
  latitudes: string;
  /** The number of binary digits in the count of its people. */
  sizes: string;
  townZones: string;
}

/** A country, or a region of one. */
export interface Area {
  /** "" for a whole country. */
  region: string;
  country: string;
  /** One for each of its times. */
  zones: Zone[];
}

export interface Town {
  name: string;
  area: Area;
  position: LonLat;
  /** To the nearest power of two. */
  people: number;
  zone: Zone;
}

function add<Item>(index: Map<string, Item[]>, key: string, item: Item): void {
  const items = index.get(key);
  if (!items) index.set(key, [item]);
  else if (!items.includes(item)) items.push(item);
}

export class Gazetteer {
  readonly country: Area;
  private _regions = new Map<string, Area[]>();
  private _regionsByBareKey = new Map<string, Area[]>();
  private _towns = new Map<string, Town[]>();

  private constructor({ country: [country, own], zones }: TownFile) {
    this.country = { region: "", country, zones: own.map((index) => zones[index]) };
  }

  /** `pause` is awaited after each region, so that a large country does not block the page. */
  static async read(file: TownFile, pause: () => unknown): Promise<Gazetteer> {
    const gazetteer = new Gazetteer(file);
    const lines = file.names.split("\n");
    const [xs, ys, sizes, zones] = [file.longitudes, file.latitudes, file.sizes, file.townZones].map(unpack);
    let at = 0;
    for (const [region, country, own, otherNames, townCount] of file.regions) {
      const area = { region, country, zones: own.map((index) => file.zones[index]) };
      gazetteer._addRegion(area, [region, ...otherNames]);
      for (const end = at + townCount; at < end; at++) {
        const names = lines[at].split("|");
        const position: LonLat = [(xs[at] - 18000) / 100, (ys[at] - 9000) / 100];
        const town = { name: names[0], area, position, people: 2 ** sizes[at], zone: file.zones[zones[at]] };
        for (const name of [...names, ...spellingsOf(town.name)]) add(gazetteer._towns, nameKey(name), town);
      }
      await pause();
    }
    return gazetteer;
  }

  townsNamed(name: string): Town[] {
    const key = nameKey(name);
    return (key && this._towns.get(key)) || [];
  }

  /** "Moscow Oblast" is one region. "Kyoto Prefecture" is Kyoto, and "Altai" can be two. */
  regionsNamed(name: string): Area[] {
    return this._regions.get(nameKey(name)) ?? this._regionsByBareKey.get(bareRegionKey(name)) ?? [];
  }

  /** The regions that "Calif." or "Mass" may be short for. */
  regionsStarting(start: string): Area[] {
    const key = nameKey(start);
    return key.length < 3 ? [] : [...this._regions].flatMap(([name, areas]) => (name.startsWith(key) ? areas : []));
  }

  private _addRegion(area: Area, names: string[]): void {
    for (const name of names.filter(Boolean)) {
      add(this._regions, nameKey(name), area);
      if (bareRegionKey(name)) add(this._regionsByBareKey, bareRegionKey(name), area);
    }
  }
}
