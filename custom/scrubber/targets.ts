import registry from "dijit/registry";
import { isMap } from "../map/properties";
import { mapInVariable } from "../map/variable";

/** A dijit, anything else with a `time` property, or the id of either; or a map, or the name of its variable. */
export type Target = string | object;

export interface Receiver {
  time?: unknown;
  nodeType?: number;
  destroyed?: boolean;
  _beingDestroyed?: boolean;
  set?(name: string, value: unknown): unknown;
}

const isTarget = (item: unknown): item is Target =>
  typeof item === "string" ||
  isMap(item) ||
  (typeof item === "object" && ["set", "time", "nodeType"].some((name) => name in item!));

/** Reads one target, a list of them, or ids as text: "a, b", "a b" or "['a', 'b']". */
export function readTargets(input: unknown): Target[] | undefined {
  if (typeof input === "string") return [...new Set(input.match(/[^\s,;[\]"']+/g))];
  const isList = Symbol.iterator in Object(input) && !(input as Receiver).nodeType;
  const items = (isList ? [...(input as Iterable<unknown>)] : [input]).filter((item) => item != null);
  return items.every(isTarget)
    ? [...new Set(items.map((item) => (typeof item === "string" ? item.trim() : item)))]
    : undefined;
}

function asReceiver(given: Receiver | null): Receiver | undefined {
  const found = (given?.nodeType === 1 && (registry.byNode(given as HTMLElement) as unknown as Receiver)) || given;
  if (isMap(found as unknown)) return found!.destroyed ? undefined : found!;
  return found && !found._beingDestroyed && (typeof found.set === "function" || "time" in found) ? found : undefined;
}

/**
 * What a target stands for at this moment, if it is there. Most names are ids of widgets that are about to be made, so
 * only one that `isOverdue` is looked up by compiling it, which a page's security policy may report.
 */
export function findTarget(target: Target, ownerDocument: Document, isOverdue: boolean): Receiver | undefined {
  if (typeof target !== "string") return asReceiver(target);
  const named = registry.byId(target) ?? ownerDocument.getElementById(target) ?? document.getElementById(target);
  return asReceiver(named as Receiver | null) ?? mapInVariable(target, isOverdue);
}
