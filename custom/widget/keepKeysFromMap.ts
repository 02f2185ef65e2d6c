import type { Handle } from "../base/handle";

/** The key codes at which a 3.x map pans or zooms: the arrows and their neighbours, the number pad, plus and minus. */
const isMapKey = (code: number): boolean =>
  (code >= 33 && code <= 40) || (code >= 97 && code <= 109) || [61, 173, 187, 189].includes(code);

/**
 * While the pointer rests on a 3.x map, the map takes these keys from the whole page, and cancels them. A longitude that
 * is typed into a field below `node` would lose its minus.
 */
export function keepKeysFromMap(node: HTMLElement): Handle {
  const keep = (event: KeyboardEvent): void => {
    if (isMapKey(event.keyCode) && (event.target as Element).matches("input, select, textarea"))
      event.stopPropagation();
  };
  node.addEventListener("keydown", keep);
  return { remove: () => node.removeEventListener("keydown", keep) };
}
