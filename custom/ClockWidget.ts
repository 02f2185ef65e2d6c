import _TemplatedMixin from "dijit/_TemplatedMixin";
import _WidgetBase from "dijit/_WidgetBase";
import domGeometry from "dojo/dom-geometry";
import template from "../templates/ClockWidget.html";
import type { Handle } from "./base/handle";
import { type ClockHost, ClockModel } from "./clock/ClockModel";
import { ClockView } from "./clock/ClockView";
import { rotate } from "./clock/hands";
import type { ClockNodes } from "./clock/nodes";
import {
  CLOCK_PROPERTIES,
  type ClockOptions,
  type ClockStatus,
  type ClockValues,
  type SettingName,
} from "./clock/properties";
import { CLOCK_RULES } from "./clock/rules";
import type { Timekeeper } from "./follow/timekeeper";
import { declareWidget } from "./widget/declare";
import { _HomeMixin, type Housed } from "./widget/home";
import { _PropertiesMixin, type Described, properties, readOnly } from "./widget/properties";
import { appLanguage, CLOCK_BUNDLE } from "./widget/strings";

interface Members extends ClockNodes {
  show(): void;
  hide(): void;
  /** For dijit's layout containers. Only a clock whose `size` is "fit" has it, so that they leave the others alone. */
  resize?(box?: { w?: number; h?: number; l?: number; t?: number }): void;
}

type Inherited = Described<typeof CLOCK_PROPERTIES> & Housed;

interface Internals {
  _connection?: Handle;
  _model: ClockModel;
  _view: ClockView;
  /** A board gives this to its cards' clocks. */
  _onBoard?: boolean;
  _timekeeper: Timekeeper;
  _resize: Members["resize"];
  _publish(name: SettingName | keyof ClockStatus, value: unknown): void;
}

/** An analogue clock that tells the time where and when a map is looking. */
const ClockWidget = declareWidget<ClockValues & ClockStatus, ClockOptions, Members, Internals, Inherited>(
  [_WidgetBase, _TemplatedMixin, _HomeMixin, _PropertiesMixin],
  {
    declaredClass: "custom.ClockWidget",
    baseClass: "analogClock",
    templateString: template,
    _rules: CLOCK_RULES,

    // Each of these has a `_set…Attr` that a subclass can override. clock/properties.ts has their values and defaults.
    //
    // time, live             the instant shown. Setting `time` holds the clock there, and `live` lets it run again
    // mapTime, timeServer    take the time from the map, or correct the device's by a server
    // timeZone               the zone; without one, that of `location`; without that, the device's
    // location, zoneData     a place on earth, and where to find its zone
    // map, follow            a map, or its variable's name. It writes `location`: its centre, a click or the pointer
    // until, warnMinutes     a time or a schedule to count down to, and how long before it to warn
    // countdownUnit          the smallest unit of that countdown
    // label, show…, zoneName, dateStyle, …Format     what is shown, and in which form
    // lang, dir, hourCycle, messages                 in which language and words
    // size, dial, numerals, seconds, colorScheme     how the dial looks
    // editable, visible      whether the user can turn the hands, and see the clock at all
    ...properties(CLOCK_PROPERTIES),

    // The zone in effect, and what is wrong.
    ...readOnly({ resolvedTimeZone: "", error: "" }),

    buildRendering() {
      this.inherited(arguments);
      const host: ClockHost = {
        set: (name, input) => this.set(name, input as never),
        publish: (name, value) => this._publish(name, value),
        emit: (type, detail) => this.emit(type === "due" ? "Due" : "Change", { ...detail, detail, bubbles: false }),
        appLanguage,
      };
      this._model = new ClockModel(host, this.domNode, this, CLOCK_BUNDLE);
      this._model.facts.onBoard = this._onBoard;
      this._view = new ClockView(this._model);
      this._interpreter = this._model.interpreter;
      // An element that names this clock by its id finds only the node.
      for (const owner of [this, this.domNode]) Object.assign(owner, { _timekeeper: this._model.timekeeper });
    },

    postCreate() {
      this.inherited(arguments);
      this.time = this._model.values.time;
      this.live = this._model.values.live;
      this._connection = this._view.connect();
      this.own({
        remove: () => {
          this._connection!.remove();
          this._model.timekeeper.destroyed = true;
          this._model.stop();
        },
      });
      this._model.start();
    },

    _onMove() {
      if (!this._connection) return;
      this._connection.remove();
      this._connection = this._view.connect();
      this._model.restartParts("size");
      this._model.redraw();
    },

    show() {
      this.set("visible", true);
    },

    hide() {
      this.set("visible", false);
    },

    /** Called, as `on("change", …)` is, when the user has set the time. */
    onChange() {},

    /** Called, as `on("due", …)` is, when a live clock reaches `until`. */
    onDue() {},

    /** The one way in which the hands move: the ticker, the map, a drag and the app all call `set("time")`. */
    _setTimeAttr(input: ClockOptions["time"]) {
      const model = this._model;
      const isTick = model.ticks.claim();
      const time = this._beingDestroyed ? undefined : model.readTime(input, isTick);
      if (time === undefined) return;
      model.keepTime(time, isTick);
      if (!model.running) return;

      const { hour, minute, second } = this._view.movedHands();
      rotate(this.hourHandNode, hour);
      rotate(this.minuteHandNode, minute);
      rotate(this.secondHandNode, second);
      this._view.draw();

      this._setQuietly("time", model.values.time);
      if (!isTick) model.publishStatus();
    },

    _getTimeAttr(): Date {
      return this._model.time();
    },

    _getUntilAttr(): Date | null {
      return this._model.until();
    },

    _resize(box?: object) {
      if (box) domGeometry.setMarginBox(this.domNode, box);
      for (const part of this._model.parts.all()) part.resize?.();
    },

    _keep(name: SettingName, value: unknown): boolean {
      return this._model.keep(name, value);
    },

    _publish(name: SettingName | keyof ClockStatus, value: unknown) {
      if (this[name] === value || this._beingDestroyed) return;
      this._set(name, value);
      if (name === "size") this.resize = value === "fit" ? this._resize : undefined;
      // dijit sets this class only once.
      if (name === "dir") this.domNode?.classList.toggle("analogClockRtl", !this.isLeftToRight());
    },
  },
);

export default ClockWidget;
