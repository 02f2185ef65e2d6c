import index from "#generated/townIndex";
import { slicer } from "../../base/slices";
import { Gazetteer, type TownFile } from "./Gazetteer";
import { bareRegionKey, nameKey } from "./nameKey";

/** The codes of countries, by the `nameKey` of a name. */
type CountryTable = Record<string, string>;

/** Gives the data of a file in the folder `towns`. */
export type LoadFile = (file: string) => Promise<unknown>;

function lookUp(table: CountryTable, key: string): string[] {
  const codes: unknown = table[key];
  return typeof codes === "string" ? codes.split(" ") : [];
}

/** The towns of the world. It loads each file when it is first asked for, and holds it for as long as it lives itself. */
export class Atlas {
  private _gazetteers = new Map<string, Promise<Gazetteer>>();
  private _translations?: Promise<CountryTable>;
  readonly pause = slicer();

  constructor(private _load: LoadFile) {}

  /** The towns of the country with this ISO code. */
  country(code: string): Promise<Gazetteer> {
    if (!this._gazetteers.has(code)) {
      const reading = this._file<TownFile>(code).then((file) => Gazetteer.read(file, this.pause));
      this._gazetteers.set(code, reading);
    }
    return this._gazetteers.get(code)!;
  }

  /** The world's large cities, and every town that shares a name with one. */
  cities(): Promise<Gazetteer> {
    return this.country("cities");
  }

  /** The codes of the countries that have this English name or this code. */
  countriesNamed(name: string): string[] {
    return lookUp(index.countries, nameKey(name));
  }

  /** Like `countriesNamed`, in all the package's languages. */
  async countriesTranslated(name: string): Promise<string[]> {
    const english = this.countriesNamed(name);
    return english.length ? english : lookUp(await (this._translations ??= this._file("countries")), nameKey(name));
  }

  /** The codes of the countries that have a region of this name. */
  countriesWithRegion(name: string): string[] {
    const exact = lookUp(index.regions, nameKey(name));
    return exact.length ? exact : lookUp(index.regions, bareRegionKey(name));
  }

  private _file<Data>(name: string): Promise<Data> {
    return this._load(`${index.edition}-${name}.js`) as Promise<Data>;
  }
}
