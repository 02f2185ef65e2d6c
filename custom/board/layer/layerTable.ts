// A layer's attributes as its users know them: a code by its name, and a field by its alias where that says more.
import type { Contents } from "../../map/features/AppLayer";
import { codeName, describeTable } from "../../map/features/layer";
import type { Field } from "../../map/features/types";
import { Column } from "../columns/Column";
import { chooseColumns, isZoneName } from "../columns/columnChoice";
import type { FieldNames } from "../columns/headings";

interface FieldColumn {
  field: Field;
  heading: string;
  values: unknown[];
}

export interface LayerTable {
  rows: Record<string, unknown>[];
  displayFieldName?: string;
}

const same = (one: string, other?: string): boolean => one.toLowerCase() === other?.toLowerCase();

/** Lets each field compete under its name and its alias. It keeps its name unless only the alias is read. */
function withAliases(named: FieldColumn[], given?: FieldNames): FieldColumn[] {
  const isOwn = ({ name, alias }: Field): boolean =>
    !named.some(({ field }) => same(field.name, alias) || (field.name !== name && same(field.alias, alias)));
  const all = named.flatMap((column) =>
    isOwn(column.field) ? [column, { ...column, heading: column.field.alias }] : [column],
  );
  const chosen = chooseColumns(
    all.map(({ heading, values }) => new Column(heading, values)),
    given,
  );
  const read = new Set(Object.values(chosen).map(([best]) => all[best]));
  return named.flatMap((column) => {
    const ofField = all.filter((each) => each.field === column.field && read.has(each));
    return ofField.length ? ofField : [column];
  });
}

/** `source` is what a fault calls the layer. */
export function tableOf({ json, features }: Contents, source: string, given?: FieldNames): LayerTable {
  if (!features.length) return { rows: [] };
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
      // "America/New_York" says more than "Eastern".
      return name === undefined || isZoneName(value) ? value : name;
    });
  }

  const named = table.fields
    .filter((field) => !isLeftOut(field))
    .map((field) => ({ field, heading: field.name, values: valuesOf(field) }));
  const columns = withAliases(named, given);
  return {
    rows: features.map((_, row) => Object.fromEntries(columns.map(({ heading, values }) => [heading, values[row]]))),
    displayFieldName: columns.find(({ field }) => field.type !== "id" && same(field.name, json.displayField))?.heading,
  };
}
