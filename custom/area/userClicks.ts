// Only the user's own clicks draw, though an app can emit map events that look just like them.
import aspect from "dojo/aspect";
import { type Handle, removeAll } from "../base/handle";

/** A DOM event, or the API's copy of its fields. */
export interface UserEvent {
  isTrusted?: boolean;
  /** The marks of dojo/touch and of FastClick on the click that they make of a tap. */
  _dojo_click?: boolean;
  forwardedTouchEvent?: boolean;
}

/** False for a DOM event that a script has made up. */
export const isByUser = (event?: UserEvent): boolean =>
  event?.isTrusted !== false || !!event._dojo_click || !!event.forwardedTouchEvent;

/** The methods by which the 3.x Draw toolbar changes a polygon. */
const HANDLERS = ["_onClickHandler", "_onDblClickHandler", "_onKeyDownHandler"] as const;

type Listener = (event: MouseEvent) => void;

export interface Toolbar extends Record<(typeof HANDLERS)[number], Listener> {
  activate(shape: string): void;
  deactivate(): void;
}

/** The objects that turn a 3.x map's DOM events into its own. Which of them exist depends on the version and the browser. */
export type InputSources = Partial<Record<"mouseEvents" | "touchEvents" | "pointerEvents", object>>;

const listen = (source: object | undefined, type: string, listener: Listener): Handle | undefined =>
  source && aspect.after(source, type, (event: MouseEvent) => void (isByUser(event) && listener(event)), true);

/**
 * Tells of each click as the button comes up. The `onClick` of this source waits for a timer that the next click cancels,
 * and a busy page handles waiting clicks before its timers.
 */
function onEachClick(mouseEvents: object | undefined, listener: Listener): Handle {
  let down: MouseEvent | undefined;
  return removeAll(
    listen(mouseEvents, "onMouseDown", (event) => (down = event)),
    listen(mouseEvents, "onMouseUp", (up) => {
      if (!up.button && up.pageX === down?.pageX && up.pageY === down.pageY) listener(up);
    }),
  );
}

/**
 * Starts a polygon. The toolbar would listen to the map, where an emitted copy of a click cannot be told from the click,
 * so it listens to the map's sources of input instead.
 */
export function drawByUser(toolbar: Toolbar, { mouseEvents, touchEvents, pointerEvents }: InputSources): Handle {
  const handlers = HANDLERS.map((name) => toolbar[name]);
  const [addCorner, finish, onKey] = handlers;
  // `activate` connects whatever methods it finds to the map.
  for (const name of HANDLERS) toolbar[name] = () => {};
  toolbar.activate("polygon");
  HANDLERS.forEach((name, index) => (toolbar[name] = handlers[index]));
  return removeAll(
    onEachClick(mouseEvents, addCorner),
    listen(touchEvents, "onClick", addCorner),
    listen(pointerEvents, "onClick", addCorner),
    ...[mouseEvents, touchEvents, pointerEvents].flatMap((source) => [
      listen(source, "onDblClick", finish),
      listen(source, "onKeyDown", onKey),
    ]),
    { remove: () => toolbar.deactivate() },
  );
}
