// Lets a dijit's `map` be the name of the app's variable, so that markup can follow a map which the app makes in code.
import type { Handle } from "../base/handle";
import { Problem } from "../base/Problems";
import { isBlank, type Properties } from "../base/property";
import { isMap } from "../map/properties";
import { followVariable, isVariableName } from "../map/variable";
import { declareMixin } from "./declare";
import type { Described } from "./properties";

interface Inherited extends Described<Properties> {
  _properties: Properties;
  _setMapAttr(map: object | null): void;
}

const TOPIC = "missing map";

/** The setter only ever gets a map or null. List this before `_PropertiesMixin`, which holds back early values. */
export const _NamedMapMixin = declareMixin<{ _mapVariable?: Handle }, Inherited>({
  set(property: string | object, input: unknown) {
    if (property !== "map" || !this._properties.map || this._beingDestroyed) return this.inherited(arguments);
    const name = typeof input === "string" ? input.trim() : "";
    // Bad input changes nothing, so an earlier name still counts.
    if (!isVariableName(name) && !isMap(input) && !isBlank(input)) return this.inherited(arguments);
    this._mapVariable?.remove();
    this._interpreter.clear(TOPIC);
    if (!isVariableName(name)) return this.inherited(arguments);
    this._mapVariable = followVariable(
      name,
      (map) => {
        this._setMapAttr(map);
        this._interpreter.clear(TOPIC);
      },
      () => this._interpreter.report(TOPIC, new Problem("noVariable", { value: name })),
    );
    return this;
  },

  destroy() {
    this._mapVariable?.remove();
    this.inherited(arguments);
  },
});
