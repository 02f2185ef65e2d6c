// dojo/touch makes clicks of its own, and swallows the browser's. Those clicks do not enter a shadow root, they work
// a checkbox twice, and Dojo 1.10 swallows every other click on the page for a second after one.
import type { Handle } from "../base/handle";

/** For a node below one at which dijit has asked for Dojo's clicks. */
export function declineDojoClicks(node: Element): void {
  Object.assign(node, { dojoClick: false });
}

/** Leaves the clicks and taps in a node to the browser, wherever the app puts it. */
export function keepNativeClicks(node: Element): Handle {
  // dijit's popup cancels the end of a touch that reaches it, and the browser then makes no click.
  const keepFromPopup = (event: Event): void => {
    if (node.closest(".dijitPopup")) event.stopPropagation();
  };
  declineDojoClicks(node);
  node.addEventListener("touchend", keepFromPopup, { passive: true });
  return {
    remove() {
      Reflect.deleteProperty(node, "dojoClick");
      node.removeEventListener("touchend", keepFromPopup);
    },
  };
}
