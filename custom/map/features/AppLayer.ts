import type { Handle } from "../../base/handle";
import type { LayerAddress, LayerJson } from "./layer";
import type { Page } from "./paging";

/** All the features of a layer that pass its filter, with its description. */
export interface Contents extends Page {
  json: LayerJson;
}

/** A feature layer of the app, in either API. Nothing here changes what it shows. */
export interface AppLayer {
  /** What a message calls it. */
  title(): string;
  /** Resolves once the layer has loaded or failed, in which case it has the API's error. */
  settled(): Promise<{ error?: unknown }>;
  /** Its service, with the filter that it has now. Undefined if its features are in the browser. */
  address(): LayerAddress | undefined;
  /** The features of a layer without an address. */
  contents(signal: AbortSignal): Promise<Contents>;
  /** Tells when its features may have changed, and when it stands for other features, as with a new filter. */
  watch(onRefresh: () => void, onFilter: () => void): Handle;
}

/** The layers of a 3.x map or a 4.x view, of any kind. */
export interface AppLayers {
  byId(id: string): object | undefined;
  /** Tells when a layer may have left the map. */
  watch(listener: () => void): Handle;
}

/** SQL that holds where all of `conditions` do. */
export function allOf(...conditions: (string | false | null | undefined)[]): string {
  const given = conditions.filter((condition): condition is string => !!condition && !!condition.trim());
  return given.length > 1 ? given.map((condition) => `(${condition})`).join(" AND ") : (given[0] ?? "");
}

/** An address with more parameters, of which those without a value are left out. */
export function withParameters(address: LayerAddress, more: Record<string, unknown>): LayerAddress {
  const given = Object.entries(more).filter(([, value]) => value != null && value !== "");
  const texts = given.map(([name, value]) => [name, typeof value === "object" ? JSON.stringify(value) : `${value}`]);
  return { ...address, parameters: { ...address.parameters, ...Object.fromEntries(texts) } };
}
