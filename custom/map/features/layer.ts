import { plainText, quote } from "../../base/text";
import { type DatedLayerJson, typedField } from "../fieldTimes";
import type { IdKind } from "./paging";
import { timeFieldsOf, type TimeInfoJson } from "./timeInfo";
import {
  type CodedValues,
  type Field,
  type FieldChoices,
  type LayerDescription,
  QueryFault,
  type TableDescription,
} from "./types";

interface DomainJson {
  codedValues?: { code: unknown; name: string }[];
}

/** The part of a layer's own description that a query needs. */
export interface LayerJson extends DatedLayerJson {
  name?: string;
  copyrightText?: string;
  capabilities?: string;
  geometryType?: string;
  fields?: { name: string; alias?: string; type: string; domain?: DomainJson | null }[] | null;
  objectIdField?: string;
  uniqueIdInfo?: { fields?: string[]; OIDFieldContainsHashValue?: boolean } | null;
  displayField?: string;
  typeIdField?: string | null;
  types?: { id: unknown; name: string; domains?: Record<string, DomainJson | null> }[] | null;
  subtypeField?: string | null;
  subtypes?: { code: unknown; name: string; domains?: Record<string, DomainJson | null> }[] | null;
  timeInfo?: TimeInfoJson | null;
  maxRecordCount?: number;
  advancedQueryCapabilities?: { supportsPagination?: boolean; supportsOrderBy?: boolean };
}

export interface LayerAddress {
  /** The layer itself, with no query string, and so with no token to show in a message. */
  url: string;
  /** What every request carries on, such as a token or a version. */
  parameters: Record<string, string>;
  /** The filters of a pasted query. */
  where: string;
  time: string;
}

const GEOMETRY_TYPES = ["point", "multipoint", "polyline", "polygon"] as const;
const MOST_NAMES_LISTED = 12;

/** Parameters of a pasted query that would change which rows come, or in what form. */
const QUERY_PARAMETER =
  /^(f|callback|where|text|objectIds|time|distance|units|inSR|having\w*|(geometry|spatialRel|relation|out|return|result|orderBy|groupBy|quantization|maxAllowable)\w*)$/i;

/** Reads a layer's URL as people paste it: with a final slash, a query string or "/query". */
export function readAddress(text: string): LayerAddress {
  const [, path, search] = /^([^?#]*)\??([^#]*)/.exec(text.trim())!;
  const url = path.replace(/\/+$/, "").replace(/\/+query$/i, "");
  if (!url || /^(?!https?:)[a-z][\w+.-]*:/i.test(url)) throw new QueryFault("notALayer", { url }, false);
  const given = [...new URLSearchParams(search)].filter(([, value]) => value);
  return {
    url,
    parameters: Object.fromEntries(given.filter(([name]) => !QUERY_PARAMETER.test(name))),
    where: given.find(([name]) => /^where$/i.test(name))?.[1] ?? "",
    time: given.find(([name]) => /^time$/i.test(name))?.[1] ?? "",
  };
}

const codedValues = (list?: DomainJson["codedValues"]): CodedValues | undefined =>
  list?.length ? new Map(list.map(({ code, name }) => [`${code}`, `${name}`])) : undefined;

const sameName = (a: string, b?: string | null): boolean =>
  plainText(a).toLowerCase() === plainText(b ?? "").toLowerCase();

function readFields(json: LayerJson): { fields: Field[]; typeField?: string } {
  const [typeName, types] =
    json.subtypeField && json.subtypes?.length
      ? [json.subtypeField, json.subtypes]
      : [json.typeIdField, (json.types ?? []).map((type) => ({ ...type, code: type.id }))];
  const fields = json
    .fields!.filter(({ type }) => !/(Geometry|Blob|Raster)$/.test(type))
    .map(({ name, alias, type, domain }): Field => ({
      name,
      alias: alias || name,
      ...typedField(json, { name, type }),
      isSingle: type === "esriFieldTypeSingle",
      codedValues: codedValues(domain?.codedValues) ?? (sameName(name, typeName) ? codedValues(types) : undefined),
      codedValuesByType: new Map(
        types.flatMap(({ code, domains }) => {
          const values = codedValues(domains?.[name]?.codedValues);
          return values ? [[`${code}`, values] as const] : [];
        }),
      ),
    }));
  return { fields, typeField: fields.find(({ name }) => sameName(name, typeName))?.name };
}

/** Splits a list as people type it: `a, b`, `a; b` or `["a", "b"]`. */
const splitNames = (names: FieldChoices["outFields"]): string[] =>
  [names ?? []]
    .flat()
    .flatMap((text) => `${text}`.split(/[,;\n，、]/))
    .map((name) => name.replace(/^[\s"'“”‘’[]+|[\s"'“”‘’\]]+$/g, ""))
    .filter(Boolean);

/** A server gives the footprints of such 3D shapes, if it is asked to. */
export const isMultipatch = (json: LayerJson | null): boolean => sameName("esriGeometryMultiPatch", json?.geometryType);

/** Describes the layer or table at `url` with the fields that `options` ask for, or throws a fault. */
export function describeTable(json: LayerJson | null, options: FieldChoices, url: string): TableDescription {
  if (!json || !Array.isArray(json.fields) || !/query|data/i.test(json.capabilities || "query")) {
    throw new QueryFault("notALayer", { url }, false);
  }
  const { fields, typeField } = readFields(json);
  if (!fields.length) throw new QueryFault("notALayer", { url }, false);

  const named = (name?: string | null): Field | undefined =>
    fields.find((field) => field.name === name) ?? fields.find((field) => sameName(field.name, name));
  /** Users see aliases, so one that only a single field has works too. */
  const find = (name: string): Field | undefined => {
    const aliased = fields.filter((field) => sameName(field.alias, name));
    return named(name) ?? (aliased.length === 1 ? aliased[0] : undefined);
  };
  const need = (name: string): Field => {
    const field = find(name);
    if (field) return field;
    const listed = fields
      .slice(0, MOST_NAMES_LISTED)
      .map((known) => known.name)
      .join(", ");
    throw new QueryFault(
      "unknownField",
      { field: quote(name), fields: listed + (fields.length > MOST_NAMES_LISTED ? ", …" : "") },
      false,
    );
  };
  const chosen = (name?: string): Field | undefined => (name?.trim() ? need(name.trim()) : undefined);

  const idField = named(json.objectIdField) ?? fields.find(({ type }) => type === "id");
  const names = splitNames(options.outFields).flatMap((name) =>
    !find(name) && name.split(/\s+/).every(find) ? name.split(/\s+/) : name,
  );
  const all = fields.filter((field) => field !== idField || options.showObjectId !== false);
  const asked = names.length ? names.flatMap((name) => (name === "*" ? all : need(name))) : all;
  const titleField =
    chosen(options.titleField) ??
    [named(json.displayField)].find((field) => field && field !== idField && asked.includes(field)) ??
    asked.find(({ type }) => type === "text") ??
    all.find((field) => field === named(json.displayField)) ??
    asked[0] ??
    fields[0];
  return {
    name: `${json.name ?? ""}`,
    copyright: `${json.copyrightText ?? ""}`,
    fields: [...new Set(asked.includes(titleField) ? asked : [titleField, ...asked])],
    objectIdField: idField?.name ?? "",
    titleField,
    timeField: chosen(options.timeField) ?? named(json.timeInfo?.startTimeField) ?? named(json.timeInfo?.endTimeField),
    typeField,
    datesInUnknownZone: !!json.datesInUnknownTimezone,
  };
}

/** Like `describeTable`, for a layer that must have shapes. */
export function describeLayer(json: LayerJson | null, options: FieldChoices, url: string): LayerDescription {
  const geometryType = isMultipatch(json)
    ? "polygon"
    : GEOMETRY_TYPES.find((type) => sameName(`esriGeometry${type}`, json?.geometryType));
  if (!geometryType) throw new QueryFault("notALayer", { url }, false);
  return { ...describeTable(json, options, url), geometryType };
}

/** The name of a feature's coded value, if it has one. */
export function codeName(
  { typeField }: TableDescription,
  field: Field,
  { attributes }: { attributes: Record<string, unknown> },
): string | undefined {
  const ofType = typeField ? field.codedValuesByType?.get(`${attributes[typeField]}`) : undefined;
  return (ofType ?? field.codedValues)?.get(`${attributes[field.name]}`);
}

/** The layer's own time fields, as its features spell them. */
export const ownTimeFields = (json: LayerJson): string[] =>
  timeFieldsOf(json.timeInfo).map((name) => json.fields!.find((field) => sameName(field.name, name))?.name ?? "");

/** The `outFields` of a request: what is shown, and what it takes to show it. */
export function requestedFields(layer: LayerDescription, json: LayerJson, more: string[]): string {
  const names = new Set(
    [
      layer.objectIdField,
      ...layer.fields.map(({ name }) => name),
      layer.timeField?.name,
      layer.typeField,
      ...more,
    ].filter(Boolean),
  );
  // A long list would turn a GET into a POST, which can need a proxy.
  return names.size === readFields(json).fields.length ? "*" : [...names].join(",");
}

export function idKindOf({ objectIdField }: TableDescription, { fields, uniqueIdInfo }: LayerJson): IdKind {
  if (!objectIdField || /(^|\.)ESRI_OID$/i.test(objectIdField) || uniqueIdInfo?.OIDFieldContainsHashValue)
    return "unstable";
  // The fields of a join bear the names of their tables. A shape's length may have a dot in any layer.
  const tables = new Set(
    fields!.map(({ name }) => /^([^()]*)\.[^.()]*$/.exec(name)?.[1]).filter((table) => table && !/shape$/i.test(table)),
  );
  return tables.size > 1 ? "repeated" : "unique";
}

/** Fields that put the rows of a layer without stable ids in a firm order. */
export function orderFieldsOf(
  { fields, timeField, objectIdField }: TableDescription,
  { uniqueIdInfo, advancedQueryCapabilities }: LayerJson,
): string[] {
  if (advancedQueryCapabilities?.supportsOrderBy === false) return [];
  if (uniqueIdInfo?.fields?.length) return uniqueIdInfo.fields;
  return [...new Set([...fields, ...(timeField ? [timeField] : [])].map(({ name }) => name))].filter(
    (name) => name !== objectIdField,
  );
}
