import { type Property, word } from "../base/property";

/** A 4.x `Map` has no `toMap`, and an `<arcgis-map>` no `on`. */
export function isMap(value: unknown): value is object {
  const { toMap, on } = Object(value);
  return typeof toMap === "function" && typeof on === "function";
}

/** A dijit also takes the name of a variable, and gives this property what it finds there. */
export const MAP: Property<object | null, object | string | null> = {
  initial: null,
  read: (input) => (isMap(input) ? input : undefined),
  hints: ["Map (3.x)", "MapView (4.x)"],
};

/** How strongly a drawing covers the basemap. */
export const opacity = (initial: number): Property<number, number | string> => ({
  initial,
  read(input) {
    const [, amount, percent] = /^(\d*[.,]?\d+) ?(%?)$/.exec(word(input).slice(0, 30)) ?? [];
    const share = Number(amount?.replace(",", ".")) / (percent ? 100 : 1);
    return share <= 1 ? share : undefined;
  },
  hints: ["0 … 1", "50%"],
});
