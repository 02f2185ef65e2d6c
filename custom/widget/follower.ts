// What a companion dijit needs in order to follow a `clock`.
import type { BundleName } from "../base/Problems";
import type { Properties } from "../base/property";
import { Bearings, isBearing } from "../follow/Bearings";
import type { Companion } from "./companion";
import { declareMixin } from "./declare";
import { onWidgetMade, widgetById } from "./registry";

export interface Follower {
  /** The widget starts these at the end of its `postCreate`, and listens to them. */
  _bearings: Bearings;
}

type Inherited = Companion<Properties, BundleName> & { lang: string; _properties: Properties };

/** Hands `clock`, `map` and `mapTime` to the widget's bearings, and takes the clock's language. */
export const _FollowerMixin = declareMixin<Follower, Inherited>({
  buildRendering() {
    this.inherited(arguments);
    this._bearings = new Bearings({
      reporter: this._interpreter,
      // A `data-dojo-id` is easily taken for an id. It names a global variable.
      byId: (id) => widgetById(id) ?? this.ownerDocument.getElementById(id) ?? Reflect.get(globalThis, id),
      onMade: onWidgetMade,
      set: (name, value) => this.set(name, value),
    });
    this.own({ remove: () => this._bearings.stop() });
  },

  postCreate() {
    this.inherited(arguments);
    this._bearings.on("wording", () => this._useLanguage());
    if (this._properties.map) this._bearings.on("map", () => this._set("map", this._bearings.map));
  },

  startup() {
    this.inherited(arguments);
    // By now dojo/parser has made the widgets that come later in the page.
    this._bearings.lookForClock();
  },

  _language() {
    return (!this._hasPageLang && this.lang) || this._bearings.clock?.lang || this.lang;
  },

  _keep(name: string, value: unknown) {
    if (!isBearing(name)) return this.inherited(arguments) as boolean;
    const { _bearings: bearings } = this;
    const isNew = value !== bearings.given[name];
    this._clear(name);
    bearings.keep(name, value);
    // A watcher may have set the property again. Each widget publishes `time` in its own way.
    if (name !== "time") this._set(name, name === "map" ? bearings.map : bearings.given[name]);
    return isNew;
  },
});
