import strings from "dojo/i18n!./nls/TimeZones";
import english from "nls-root:TimeZones";
import rules from "../templates/TimeZones.css";
import template from "../templates/TimeZones.html";
import { type Companion, companion, type CompanionOptions, type CompanionValues } from "./widget/companion";
import { declareWidget } from "./widget/declare";
import { _FollowerMixin } from "./widget/follower";
import { _OverlayMixin, type OverlayWidget } from "./widget/overlay";
import { type CaptionNodes, showCaption, wireLegend } from "./zones/Caption";
import { TIME_ZONES_PROPERTIES, type TimeZonesOptions, type TimeZonesValues } from "./zones/properties";
import { TimeZonesModel } from "./zones/TimeZonesModel";

interface Members {
  noteNode: HTMLElement;
}

interface Internals extends CaptionNodes {
  _model: TimeZonesModel;
}

const Base = companion({ name: "TimeZones", english, strings, rules, properties: TIME_ZONES_PROPERTIES });

/** Draws the time zones on a map as they are at an instant, each with its local time. */
const TimeZones = declareWidget<
  TimeZonesValues & CompanionValues,
  TimeZonesOptions & CompanionOptions,
  Members,
  Internals,
  Companion<typeof TIME_ZONES_PROPERTIES, "TimeZones"> & OverlayWidget
>([Base, _FollowerMixin, _OverlayMixin], {
  declaredClass: "custom.TimeZones",
  baseClass: "timeZones",
  templateString: template,

  buildRendering() {
    this.inherited(arguments);
    wireLegend(this);
    this._model = new TimeZonesModel({
      ...this._overlayHost(),
      locale: () => this._locale,
      showCaption: (state) => this._beingDestroyed || showCaption(this, state, (key) => this._say(key)),
    });
  },

  _translate() {
    this.inherited(arguments);
    this._model.refresh();
  },
});

export default TimeZones;
