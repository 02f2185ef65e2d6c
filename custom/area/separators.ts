import type { MapLayer } from "./mapLayers";
import type { Field, LayerDescription } from "./types";

/** Numbers that nobody writes with separators, although a web map's popup asks for them until its author steps in. */
const LABELS = [
  { name: /\b(year|yr)\b|\byear(built|blt)\b/, most: 2999 },
  { name: /\b(zip(code)?|postal|postcode)\b/, most: 999_999_999 },
];

function isLabel({ name, alias }: Field, values: number[]): boolean {
  const words = `${name} ${alias}`
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_\d]/g, " ")
    .toLowerCase();
  return LABELS.some((label) => label.name.test(words) && values.every((value) => value <= label.most));
}

/** Whether the first of `layers` that has a popup sets thousands apart, by the field's name in lower case. */
export function popupSeparators(layers: MapLayer[]): Map<string, boolean> {
  const separators = new Map<string, boolean>();
  for (const { fieldName, format } of layers.find(({ fieldInfos }) => fieldInfos?.length)?.fieldInfos ?? []) {
    const name = fieldName?.toLowerCase();
    // 3.x takes `places` alone to ask for separators.
    const asked = format?.digitSeparator ?? (format?.places == null ? undefined : true);
    if (name && asked !== undefined && !separators.has(name)) separators.set(name, asked);
  }
  return separators;
}

/**
 * Decides for each column of numbers whether its thousands are set apart. `asked` is what the layer's popup says.
 * It goes by the values, as ids often lie in a field of doubles.
 */
export function chooseSeparators(
  { fields }: LayerDescription,
  rows: { attributes: Record<string, unknown> }[],
  asked: Map<string, boolean>,
): void {
  for (const field of fields.filter(({ type }) => type === "number")) {
    const values = rows.map(({ attributes }) => attributes[field.name]).filter((value) => typeof value === "number");
    const wish = asked.get(field.name.toLowerCase());
    field.separators = values.every(Number.isInteger) ? !!wish && !isLabel(field, values) : wish;
  }
}
