/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the interface declares accessors that a loop defines */
import translations from "nls-locales:DayNight";
import english from "nls-root:DayNight";
import rules from "../../templates/DayNight.css";
import template from "../../templates/DayNight.html";
import { type ElementKind, MapElement, withLanguage } from "../element/MapElement";
import { define } from "../element/plumbing";
import { bundleOf } from "../element/strings";
import { attributesOf } from "../element/WidgetElement";
import { DayNightModel } from "./DayNightModel";
import { DAY_NIGHT_PROPERTIES, type DayNightValues, opposite, type Side } from "./properties";
import { ShadeControl, type ShadeNodes } from "./ShadeControl";
import { ToggleButton, type ToggleNodes } from "./ToggleButton";

const KIND: ElementKind = {
  name: "DayNight",
  properties: withLanguage(DAY_NIGHT_PROPERTIES),
  template,
  rules,
  rootClass: "dayNight",
  rootPart: "toggle",
  bundle: bundleOf(english, translations),
};

/** `<day-night>`: the night shade and the basemap toggle without Dojo. */
export class DayNightElement extends MapElement<ToggleNodes & ShadeNodes> {
  static observedAttributes = attributesOf(KIND.properties);

  private readonly _button = new ToggleButton(this._nodes, this._interpreter.say);
  private readonly _shadeControl = new ShadeControl(this._nodes, this._interpreter.say);
  protected readonly _model: DayNightModel = new DayNightModel({
    ...this._overlayHost,
    offer: (offer) => this._button.show(offer),
    showShade: (state) => this._shadeControl.show(state),
    publish: () => this._publish("resolvedMode", this.resolvedMode),
  });

  constructor() {
    super(KIND);
    this._nodes.buttonNode.addEventListener("click", () => this.toggle());
    this._nodes.shadeButtonNode.addEventListener("click", () => {
      this.shade = !this.shade;
      this.dispatchEvent(new CustomEvent("shadechange", { detail: { shade: this.shade } }));
    });
    this._useLanguage();
  }

  /** The side in effect. */
  get resolvedMode(): Side {
    return this._model.side;
  }

  /** Switches to the other basemap, and stays there until `mode` is "auto" again. */
  toggle(): void {
    this.mode = opposite(this.resolvedMode);
  }

  protected _translate(): void {
    this._button.translate();
    this._shadeControl.translate();
    super._translate();
  }

  static {
    this._addAccessors(KIND.properties);
  }
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with the class
export interface DayNightElement extends Omit<DayNightValues, "time" | "map" | "resolvedMode"> {}

declare global {
  interface HTMLElementTagNameMap {
    "day-night": DayNightElement;
  }
}

define("day-night", DayNightElement);
