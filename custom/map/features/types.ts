// What the reading of a feature layer takes and gives.
import type { TypedField } from "../fieldTimes";

/** Names by their code, written as text. */
export type CodedValues = Map<string, string>;

export interface Field extends TypedField {
  /** As the server spells it, and so the key in a row's `attributes`. */
  name: string;
  /** The name, if the layer gives no alias. */
  alias: string;
  /** A number with only seven digits or so. */
  isSingle?: boolean;
  /** Whether a number's thousands are set apart. If absent, they are from five digits on. */
  separators?: boolean;
  codedValues?: CodedValues;
  /** Coded values that hold for one subtype only, by the subtype's code. */
  codedValuesByType?: Map<string, CodedValues>;
}

/** What a layer has in common with a table, which has no shapes. */
export interface TableDescription {
  name: string;
  /** The layer's credit, as plain text; "" if it has none. */
  copyright: string;
  /** The fields to show, in the order of `outFields`. The title field is always among them; the time field may be. */
  fields: Field[];
  /** "" if the layer has none. */
  objectIdField: string;
  titleField: Field;
  /** Absent if none is asked for and the layer has none of its own. */
  timeField?: Field;
  /** The field that holds a feature's subtype. */
  typeField?: string;
  /** Its date fields, but for those of editor tracking, are in an unknown zone. */
  datesInUnknownZone: boolean;
}

export interface LayerDescription extends TableDescription {
  geometryType: "point" | "multipoint" | "polyline" | "polygon";
}

/** The fields that a widget asks for. */
export interface FieldChoices {
  /** Names in any case, as a list or as text with commas. Empty or "*" means all. */
  outFields?: string[] | string | null;
  /** If false, "all" leaves out the object id. */
  showObjectId?: boolean;
  timeField?: string;
  titleField?: string;
}

export interface QueryProgress {
  /** Rows so far. */
  loaded: number;
  /** Rows to expect, at most `maxFeatures`; absent while the server has not told. */
  total?: number;
}

/** The rows are not all that match, for another reason than `maxFeatures`. */
export interface Shortfall {
  /** How many the server says there are, if that is another number. */
  counted?: number;
}

/** The key of each fault's message, with the values for its placeholders. */
export interface FaultValues {
  /** The server answered with an error of its own, as a rule inside HTTP 200. */
  serverError: { message: string };
  httpError: { status: number };
  timedOut: { seconds: number };
  unreachable: { url: string };
  /** Nothing is at the URL, or something other than a layer with geometry that can be queried. */
  notALayer: { url: string };
  /** `fields` lists some of the names that the layer has. */
  unknownField: { field: string; fields: string };
  signInRefused: { url: string };
  /** The area is no polygon or extent. The clock's strings have this key. */
  badValue: { property: string; value: string; examples: string };
  /** The zone borders (`timeZone`) or a part of the API (`url`) did not load. */
  cannotLoad: { property: string };
}

export type FaultKey = keyof FaultValues;

/** What a query rejects with, unless it was aborted. */
export class QueryFault<Key extends FaultKey = FaultKey> extends Error {
  override name = "QueryFault";

  /** `retry` tells whether asking again can help. */
  constructor(
    readonly key: Key,
    readonly values: FaultValues[Key],
    readonly retry: boolean,
  ) {
    super(`${key} ${JSON.stringify(values)}`);
  }
}
