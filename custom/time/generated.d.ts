// build/tz/ makes this module from moment-timezone. Releases of the tz database are numbered from the oldest, which is 0.
declare module "#generated/zoneChanges" {
  /** The rules of a zone for the time in which some supported browser has others. */
  export interface ZoneChange {
    /** The zone and its aliases. */
    zones: string[];
    /** A browser that has this release, or a later one, knows the change. */
    release: number;
    /** For a young zone: an older one that kept the same time before the change. */
    standIn?: string;
    /** When each offset begins, in minutes since the one before; the first, since 1970. */
    steps: number[];
    /** In minutes. If the last step has none, all browsers agree from then on. */
    offsets: number[];
  }

  /** An offset that only this release and later ones give. */
  export type Probe = [release: number, zone: string, epochMinutes: number, offsetMinutes: number];

  const table: {
    version: string;
    /** The steps end before this year. */
    endYear: number;
    /** Two years whose winters and summers are alike, in any zone that has no change and is not `unsteady`. */
    steadyYears: [number, number];
    unsteady: string[];
    /** The newest first. */
    probes: Probe[];
    changes: ZoneChange[];
  };
  export default table;
}

// build/zoneWords.mjs makes these three. All their words are English.
declare module "#generated/zoneWords" {
  const words: {
    /** Every zone of a country, those with the most people first. */
    zones: string[];
    /** So many of the first `zones` have a large city. */
    wellKnown: number;
    /** "Eastern Time": the zone that is typical of it. */
    names: Record<string, string>;
    /** "IST": the zones that it most likely means, each with another time. */
    abbreviations: Record<string, string[]>;
    /** In minutes, for the abbreviations to which the tz database gives one offset. */
    abbreviationOffsets: Record<string, number>;
    /** For a zone whose city has a large namesake with another time: the zones of those. */
    rivals: Record<string, string[]>;
  };
  export default words;
}

declare module "#generated/zonePlaces" {
  /** People are counted in thousands, and a zone's are those of its major cities. */
  const places: {
    zone: string;
    country: string;
    people: number;
    names: string[];
    /** That of the zone's own city, if it is named after one. */
    position?: [longitude: number, latitude: number];
    /** `region` is an index into zoneRegions. */
    cities: [name: string, people: number, position: [longitude: number, latitude: number], region?: number][];
  }[];
  export default places;
}

declare module "#generated/zoneRegions" {
  /**
   * States and provinces. `zones` are indexes into zonePlaces, the most populous first, and `people` are the thousands
   * in the region's towns of the first.
   */
  const regions: [name: string, country: string, people: number, zones: number[], ...abbreviations: string[]][];
  export default regions;
}

// build/placeZones/ makes this from GeoNames. Each name in it is a `placeKey`.
declare module "#generated/lookalikes" {
  /** The places for which `nearZone` finds a zone with another time than theirs, or that read as an abbreviation. */
  const lookalikes: {
    anywhere: string[];
    /** Those that also lie in that zone's area, such as Asia. */
    inArea: string[];
  };
  export default lookalikes;
}
