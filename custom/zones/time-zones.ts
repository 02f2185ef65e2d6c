/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the interface declares accessors that a loop defines */
import translations from "nls-locales:TimeZones";
import english from "nls-root:TimeZones";
import rules from "../../templates/TimeZones.css";
import template from "../../templates/TimeZones.html";
import { type ElementKind, MapElement, withLanguage } from "../element/MapElement";
import { define } from "../element/plumbing";
import { bundleOf } from "../element/strings";
import { attributesOf } from "../element/WidgetElement";
import { type CaptionNodes, showCaption, wireLegend } from "./Caption";
import { TIME_ZONES_PROPERTIES, type TimeZonesValues } from "./properties";
import { TimeZonesModel } from "./TimeZonesModel";

const KIND: ElementKind = {
  name: "TimeZones",
  properties: withLanguage(TIME_ZONES_PROPERTIES),
  template,
  rules,
  rootClass: "timeZones",
  rootPart: "zones",
  bundle: bundleOf(english, translations),
};

/** `<time-zones>`: the time zones on a map, as they are at an instant, without Dojo. */
export class TimeZonesElement extends MapElement<CaptionNodes> {
  static observedAttributes = attributesOf(KIND.properties);

  protected readonly _model: TimeZonesModel = new TimeZonesModel({
    ...this._overlayHost,
    locale: () => this._interpreter.locale,
    showCaption: (state) => showCaption(this._nodes, state, this._interpreter.say),
  });

  constructor() {
    super(KIND);
    wireLegend(this._nodes);
    this._useLanguage();
  }

  protected _translate(): void {
    this._model.refresh();
    super._translate();
  }

  static {
    this._addAccessors(KIND.properties);
  }
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with the class
export interface TimeZonesElement extends Omit<TimeZonesValues, "time" | "map"> {}

declare global {
  interface HTMLElementTagNameMap {
    "time-zones": TimeZonesElement;
  }
}

define("time-zones", TimeZonesElement);
