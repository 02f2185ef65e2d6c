// Esri's 3.x `TimeSlider`, which has only the labels that an app gives it.
import aspect from "dojo/aspect";
import { type Handle, removeAll } from "../base/handle";
import { asHtml } from "../base/html";
import { NOWHERE } from "./places";
import { evenStops, labelledStops, sliderLabels } from "./sliderLabels";
import type { Teller } from "./Teller";

export interface TimeSlider3 {
  domNode: HTMLElement;
  timeStops?: Date[] | null;
  labels?: string[];
  setLabels(labels?: string[]): void;
  onTimeExtentChange(): void;
}

/** The room for one label, and for the buttons beside the track, in pixels. */
const LABEL_WIDTH = 96;
const BUTTONS_WIDTH = 110;

/**
 * `setLabels` builds the slider anew. That ends a drag and gives the map the slider's time again, so labels that are there
 * are only rewritten, and the map does not hear of new ones.
 */
function putLabels(slider: TimeSlider3, labels: string[] | undefined): void {
  const nodes = slider.domNode.querySelectorAll(".tsLabels .dijitRuleLabel");
  if (nodes.length === (labels?.length ?? 0)) {
    slider.labels = labels;
    nodes.forEach((node, index) => (node.innerHTML = labels![index]));
    return;
  }
  const { onTimeExtentChange } = slider;
  slider.onTimeExtentChange = () => {};
  try {
    slider.setLabels(labels);
  } finally {
    slider.onTimeExtentChange = onTimeExtentChange;
  }
}

export function showSlider3(slider: TimeSlider3, teller: Teller): Handle {
  let appLabels = slider.labels;
  let isWriting = false;

  function write(labels: string[] | undefined): void {
    if (!slider.timeStops || JSON.stringify(labels) === JSON.stringify(slider.labels)) return;
    isWriting = true;
    putLabels(slider, labels);
    isWriting = false;
  }

  function update(): void {
    const stops = slider.timeStops?.map(Number) ?? [];
    if (stops.length < 2) return;
    const room = Math.floor((slider.domNode.offsetWidth - BUTTONS_WIDTH) / LABEL_WIDTH) + 1;
    const labelled = (appLabels?.length && labelledStops(stops, appLabels)) || evenStops(stops, room);
    const { zone } = teller.place ?? NOWHERE;
    const line = (text: string): string => `<span style="white-space: nowrap">${asHtml(text)}</span>`;
    write(sliderLabels(labelled, zone, teller).map((lines) => lines.map(line).join("<br> ")));
  }

  function takeAppLabels(): void {
    if (isWriting) return;
    appLabels = slider.labels;
    update();
  }

  const observer = new ResizeObserver(update);
  observer.observe(slider.domNode);
  update();
  return removeAll(
    teller.onChange(update),
    aspect.after(slider, "setTimeStops", update, true),
    aspect.after(slider, "setLabels", takeAppLabels, true),
    { remove: () => observer.disconnect() },
    { remove: () => write(appLabels) },
  );
}
