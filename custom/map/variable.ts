import { guarded } from "../base/guarded";
import type { Handle } from "../base/handle";
import { keepLooking } from "../base/keepLooking";
import { Parts } from "../base/Parts";
import { adapt } from "./adapt";
import { isMap } from "./properties";

/** A web map has to load before the app has its map. */
const PATIENCE_MS = 5000;

const NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*(\.[\p{ID_Continue}$]+)*$/u;

/** A 3.x map does not tell that it has been destroyed, and an app may leave it in its variable. */
const destroyed = new WeakSet<object>();
let canCompile = true;

/** Whether text names a global variable, such as "map", or one of its members, such as "app.map". */
export const isVariableName = (text: string): boolean => NAME.test(text);

/** A global `let` or `const` is no property of the window, so only code can read it. `name` is a single identifier. */
function readDeclared(name: string): unknown {
  try {
    return canCompile ? new Function(`return ${name}`)() : undefined;
  } catch (error) {
    // The page's security policy forbids this, and would log each further attempt.
    if (error instanceof EvalError) canCompile = false;
    return undefined;
  }
}

function mapBelow(root: () => unknown, members: string[]): object | undefined {
  try {
    const value = members.reduce((owner, member) => Object(owner)[member], root());
    return isMap(value) && !destroyed.has(value) && !(value as { destroyed?: boolean }).destroyed ? value : undefined;
  } catch {
    // The name leads into a window of another origin, or to a getter that throws.
    return undefined;
  }
}

/** The map that a variable holds now, if it holds one. Without `mayCompile`, a `let` or a `const` is not found. */
export function mapInVariable(name: string, mayCompile = true): object | undefined {
  if (!isVariableName(name)) return undefined;
  const [first, ...members] = name.split(".");
  return (
    mapBelow(() => Reflect.get(globalThis, first), members) ??
    mapBelow(() => mayCompile && readDeclared(first), members)
  );
}

/**
 * Gives `use` the map in a variable: at once, and null while there is none. After that map's end it waits for the next.
 * `onOverdue` is called while the wait takes longer than it should.
 */
export function followVariable(name: string, use: (map: object | null) => void, onOverdue: () => void): Handle {
  const parts = new Parts();

  function look(): void {
    const map = mapInVariable(name);
    parts.restart("watch", () => (map ? adapt(map).onDestroy(() => guarded(() => drop(map))) : wait()));
    use(map ?? null);
  }

  const wait = (): Handle =>
    keepLooking(PATIENCE_MS, (isOverdue) => {
      const isThere = !!mapInVariable(name);
      if (isThere) look();
      else if (isOverdue) onOverdue();
      return isThere;
    });

  function drop(map: object): void {
    destroyed.add(map);
    // The widget lets go first, and so never hears of the end itself, which would make it forget the name.
    use(null);
    look();
  }

  look();
  return { remove: () => parts.destroy() };
}
