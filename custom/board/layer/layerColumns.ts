// A layer's fields as the columns of a list, with each code by its name.
import type { Contents } from "../../map/features/AppLayer";
import { codeName, describeTable } from "../../map/features/layer";
import type { Field } from "../../map/features/types";
import { readZone } from "../../time/zones";
import type { FieldNames } from "../columns/headings";

export interface FieldColumn {
  field: Field;
  heading: string;
  values: unknown[];
}

export const same = (one: string, other?: string): boolean => one.toLowerCase() === other?.toLowerCase();

/** "America/New_York" says more than its name in a domain, such as "Eastern". */
const isZoneCode = (code: unknown): boolean =>
  typeof code === "string" && /\/|standard time$/i.test(code) && typeof readZone(code) === "string";

/** `source` is what a fault calls the layer. */
export function columnsOf({ json, features }: Contents, source: string, given?: FieldNames): FieldColumn[] {
  if (!features.length) return [];
  // A collection in the browser need not declare its fields.
  const declared = json.fields ?? [];
  const undeclared = [...new Set(features.flatMap(({ attributes }) => Object.keys(attributes)))]
    .filter((name) => !declared.some((field) => same(field.name, name)))
    .map((name) => ({ name, type: "" }));
  const table = describeTable({ ...json, fields: [...declared, ...undeclared] }, {}, source);

  // A global id tells the rows apart, as names do, but is none.
  const isLeftOut = ({ name, alias }: Field): boolean =>
    declared.some((field) => field.name === name && /(GlobalID|GUID)$/.test(field.type)) &&
    !Object.values(given ?? {}).some((heading) => same(name, heading) || same(alias, heading));

  function valuesOf(field: Field): unknown[] {
    // Some servers spell a field in another case than its description does.
    const key = Object.keys(features[0].attributes).find((each) => same(each, field.name)) ?? field.name;
    return features.map(({ attributes }) => {
      const value = attributes[field.name] ?? attributes[key] ?? null;
      if (!field.codedValues && !field.codedValuesByType?.size) return value;
      const name = codeName(table, field, { attributes: { ...attributes, [field.name]: value } });
      return name === undefined || isZoneCode(value) ? value : name;
    });
  }

  return table.fields
    .filter((field) => !isLeftOut(field))
    .map((field) => ({ field, heading: field.name, values: valuesOf(field) }));
}
