import type { Handle } from "../base/handle";
import { Problem, type Reporter } from "../base/Problems";
import { isBlank } from "../base/property";
import { isMap } from "../map/properties";
import { followVariable, isVariableName } from "../map/variable";

const TOPIC = "missing map";

/** Lets a dijit's `map` be the name of the app's variable, so that markup can follow a map which the app makes in code. */
export class NamedMap implements Handle {
  private _following?: Handle;

  /** `setMap` is the dijit's setter, which so only ever gets what the variable holds. */
  constructor(
    private _reporter: Reporter,
    private _setMap: (map: object | null) => void,
  ) {}

  /** Hears each input for `map`. Answers whether it is a name, which this then sees to. */
  takes(input: unknown): boolean {
    const name = typeof input === "string" ? input.trim() : "";
    // Bad input changes nothing, so an earlier name still counts.
    if (!isVariableName(name) && !isMap(input) && !isBlank(input)) return false;
    // Not `this.remove()`, after which dijit's `own` would no longer remove this with the widget.
    this._following?.remove();
    this._reporter.clear(TOPIC);
    if (!isVariableName(name)) return false;
    const use = (map: object | null): void => {
      this._setMap(map);
      this._reporter.clear(TOPIC);
    };
    const report = (): void => this._reporter.report(TOPIC, new Problem("noVariable", { value: name }));
    this._following = followVariable(name, use, report);
    return true;
  }

  remove(): void {
    this._following?.remove();
  }
}
