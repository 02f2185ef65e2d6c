import strings from "dojo/i18n!./nls/DayNight";
import english from "nls-root:DayNight";
import rules from "../templates/DayNight.css";
import template from "../templates/DayNight.html";
import { DayNightModel } from "./night/DayNightModel";
import { DAY_NIGHT_PROPERTIES, type DayNightOptions, type DayNightValues, opposite } from "./night/properties";
import { ShadeControl, type ShadeNodes } from "./night/ShadeControl";
import { ToggleButton, type ToggleNodes } from "./night/ToggleButton";
import { type Companion, companion, type CompanionOptions, type CompanionValues } from "./widget/companion";
import { declareWidget } from "./widget/declare";
import { _FollowerMixin } from "./widget/follower";
import { _OverlayMixin, type OverlayWidget } from "./widget/overlay";
import { readOnly } from "./widget/properties";

interface Members {
  buttonNode: HTMLButtonElement;
  shadeButtonNode: HTMLButtonElement;
  noteNode: HTMLElement;
  toggle(): void;
}

interface Internals extends ToggleNodes, ShadeNodes {
  _model: DayNightModel;
  _button: ToggleButton;
  _shadeControl: ShadeControl;
  _toggleShade(): void;
}

const Base = companion({ name: "DayNight", english, strings, rules, properties: DAY_NIGHT_PROPERTIES });

/** Shades the night side of a map, and switches it between a basemap for the day and one for the night. */
const DayNight = declareWidget<
  DayNightValues & CompanionValues,
  DayNightOptions & CompanionOptions,
  Members,
  Internals,
  Companion<typeof DAY_NIGHT_PROPERTIES, "DayNight"> & OverlayWidget
>([Base, _FollowerMixin, _OverlayMixin], {
  declaredClass: "custom.DayNight",
  baseClass: "dayNight",
  templateString: template,

  ...readOnly({ resolvedMode: "day" }),

  buildRendering() {
    this.inherited(arguments);
    this._button = new ToggleButton(this, (key) => this._say(key));
    this._shadeControl = new ShadeControl(this, (key) => this._say(key));
    this._model = new DayNightModel({
      ...this._overlayHost(),
      offer: (offer) => this._button.show(offer),
      showShade: (state) => this._shadeControl.show(state),
    });
  },

  /** Switches to the other basemap, and stays there until `mode` is "auto" again. */
  toggle() {
    this.set("mode", opposite(this.resolvedMode));
  },

  _toggleShade() {
    this.set("shade", !this.shade);
  },

  _publish() {
    const { side, values } = this._model;
    // A watcher of `resolvedMode` may read `mode`, so that goes first.
    if (values.mode !== this.mode) this._set("mode", values.mode);
    if (side !== this.resolvedMode) this._set("resolvedMode", side);
    this.inherited(arguments);
  },

  _translate() {
    this.inherited(arguments);
    this._button.translate();
    this._shadeControl.translate();
  },
});

export default DayNight;
