// What the widgets on a screen show, read from their text and their canvases.
import { isShown, onCleanUp, textOf } from "../support/clocks.js";

export const PLACES = [
  { name: "Tokyo", timeZone: "Asia/Tokyo", longitude: 139.69, latitude: 35.69 },
  { name: "Greenwich", timeZone: "UTC" },
];

/** The time of day at a fixed offset, as a clock with 24 hours writes it. */
export const timeAt = (epochMs, hoursAhead = 0) => new Date(epochMs + hoursAhead * 3600e3).toISOString().slice(11, 16);

export const cardTimes = (board) => board.get("clocks").map((clock) => textOf(clock.digitalNode));

export const cardDays = (board) => [...board.domNode.querySelectorAll(".clockBoardDate")].map(textOf);

/** Whether a viewer can read "Not live" on a dijit or an element. */
export function saysNotLive(widget) {
  const nodes = [...(widget.shadowRoot ?? widget.domNode).querySelectorAll("div, span")];
  return nodes.some((node) => !node.children.length && /not live/i.test(node.textContent) && isShown(node));
}

/** Collects the times of day that are painted on any canvas during this test. */
export function captureLabels() {
  const { prototype } = CanvasRenderingContext2D;
  const { fillText } = prototype;
  const labels = [];
  prototype.fillText = function (text, ...rest) {
    if (/\d:\d\d/.test(text)) labels.push(text);
    return fillText.call(this, text, ...rest);
  };
  onCleanUp(() => (prototype.fillText = fillText));
  return labels;
}

/** Sets the device to 03:03 UTC, and has /trueTime answer with a time that is 7 minutes and 20 seconds later. */
export function slowDevice(time) {
  const { fetch } = window;
  const aheadMs = 7 * 60_000 + 20_000;
  window.fetch = async (url, ...rest) =>
    String(url).includes("/trueTime")
      ? { status: 200, headers: new Headers({ Date: new Date(Date.now() + aheadMs).toUTCString() }) }
      : fetch(url, ...rest);
  onCleanUp(() => (window.fetch = fetch));
  time.setSystemTime(new Date("2024-01-15T03:03:00Z"));
}
