/* eslint-disable @typescript-eslint/no-explicit-any -- this file is the boundary to Dojo's untyped classes */
import declare from "dojo/_base/declare";
import type { Widget, WidgetClass, WidgetInternals } from "./types";

/** dijit's second `destroy()` would unregister a newer widget that has the same id. */
const DestroyedOnce = (declare as any)(null, {
  destroy(this: WidgetInternals) {
    if (!this._destroyed) this.inherited(arguments);
  },
});

/** The methods of an interface that are not optional. */
type Methods<Shape> = {
  [Name in keyof Shape as Shape[Name] extends (...args: never[]) => unknown ? Name : never]: Shape[Name];
};

/** It has each method of `Own`, and whatever it overrides fits. Setters and dijit's own steps are in no interface. */
type Prototype<Own, Inherited> = Methods<Own> & Partial<Own & Inherited> & Record<string, unknown>;

/**
 * Dojo's `declare`, with types. `Values` are the properties as `get` gives them and `Options` as they are set.
 * `Members` is the rest of what apps use, `Internals` what only the widget uses, and `Inherited` what `bases` add.
 * The class is not named, as that would define a global.
 */
export function declareWidget<Values, Options, Members, Internals = object, Inherited = object>(
  bases: unknown[],
  prototype: Prototype<Members & Internals, Inherited> &
    ThisType<Widget<Values, Options> & Values & Members & WidgetInternals & Internals & Inherited>,
): WidgetClass<Widget<Values, Options> & Readonly<Values> & Members, Options> {
  return (declare as any)([...bases, DestroyedOnce], prototype);
}

type AnyWidget = Widget<Record<string, unknown>, Record<string, unknown>> & WidgetInternals;

/** Declares a mixin for dijits. `Internals` is what it adds to them, and `Inherited` what it needs of them. */
export function declareMixin<Internals, Inherited = object>(
  prototype: Prototype<Internals, Inherited> & ThisType<AnyWidget & Internals & Inherited>,
): unknown {
  return (declare as any)(null, prototype);
}
