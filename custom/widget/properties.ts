// How every dijit takes its properties: early values are held back, input is checked, and what is wrong is reported.
import amdRequire from "require";
import type { Interpreter } from "../base/Interpreter";
import { initialOf, type Properties, type Property, type ValuesOf } from "../base/property";
import { declareMixin } from "./declare";
import { NamedMap } from "./NamedMap";

/** What a widget's own methods can use. */
export interface Described<Table extends Properties> {
  /** Each widget makes its own as it is built. */
  _interpreter: Interpreter<Table>;
  /** The value of an input. It is undefined for one that is refused, which is reported. */
  _read<Name extends keyof Table>(name: Name, input: unknown): ValuesOf<Table>[Name] | undefined;
  /** Reads an input and keeps it. Answers whether the property has changed. */
  _take(name: keyof Table, input: unknown): boolean;
  /** Keeps a value that was accepted. Answers whether it is a new one. */
  _keep(name: keyof Table, value: unknown): boolean;
  /** Sets a property that changes all the time. `_set` would also send a bubbling DOM event through the app. */
  _setQuietly(name: string, value: unknown): void;
  /** Whether `lang` is only the page's, which dojo/parser hands down to every widget. */
  _hasPageLang?: boolean;
}

interface Internals extends Described<Properties> {
  _properties: Properties;
  /** The properties that take effect after all others, in this order, however they were given. */
  _lastly: string[];
  /** What has been set before `postCreate`. */
  _early: Map<string, unknown> | null;
  _earlyOrder(name: string, input: unknown): number;
  _namedMap?: NamedMap;
  _takesMapName(input: unknown): boolean;
  [name: string]: unknown;
}

/**
 * dojo/parser converts a plain attribute by the type of its default, and runs it as code if that is null.
 * With text here, time="14:30", size="100%" and location="8.5, 47.4" arrive as typed.
 */
const parserDefault = ({ kind, initial }: Property): unknown => {
  if (kind === "flag") return initial;
  return typeof initial === "object" ? "" : `${initial}`;
};

const setterName = (name: string): string => `_set${name[0].toUpperCase()}${name.slice(1)}Attr`;

/** The setters that do no more than take a value, and so have nothing to do for a default. */
const plainSetters = new WeakSet<object>();

/** For a prototype: each property's default, and a setter that takes it. A widget writes its own where there is more to do. */
export function properties(table: Properties): object {
  const members: Record<string, unknown> = { _properties: table };
  for (const [name, property] of Object.entries(table)) {
    const setter = function (this: Described<Properties>, input: unknown): void {
      this._take(name, input);
    };
    plainSetters.add(setter);
    members[name] = parserDefault(property);
    members[setterName(name)] = setter;
  }
  return members;
}

/** For a prototype: properties with their first values, and setters that ignore the app. */
export function readOnly(values: Record<string, unknown>): object {
  return { ...values, ...Object.fromEntries(Object.keys(values).map((name) => [setterName(name), () => {}])) };
}

/** The mixin behind `properties`. No setter runs before the widget is built and all its properties have their defaults. */
export const _PropertiesMixin = declareMixin<Internals>({
  _lastly: [],

  constructor() {
    this._early = new Map();
  },

  /** dojo/parser hands down the `lang` of `<html>`, which many apps have left at "en". The app's own locale wins over that. */
  markupFactory(
    params: { lang?: string },
    node: HTMLElement,
    Widget: new (params: object, node: HTMLElement) => object,
  ): object {
    const locale = amdRequire.rawConfig?.locale;
    const root = node.ownerDocument.documentElement;
    const isFromRoot =
      node.closest("[lang]") === root && params.lang === root.lang && !/\blang\W*:/.test(node.dataset.dojoProps ?? "");
    return new Widget(isFromRoot ? { ...params, lang: locale || params.lang, _hasPageLang: true } : params, node);
  },

  set(name: string | object, input: unknown) {
    if (typeof name !== "string" || !(name in this._properties)) return this.inherited(arguments);
    if (!this._early) return name === "map" && this._takesMapName(input) ? this : this.inherited(arguments);
    this._early.delete(name);
    this._early.set(name, input);
    this[name] = input;
    return this;
  },

  buildRendering() {
    // dijit takes for granted that this is text.
    if (this.dir && typeof this.dir !== "string") this.dir = `${this.dir}`;
    this.inherited(arguments);
  },

  postCreate() {
    this.inherited(arguments);
    this.own(this._interpreter);
    const early = this._early!;
    this._early = null;
    for (const name in this._properties) {
      const property = this._properties[name];
      // dijit sets nothing for a falsy value that comes from a subclass.
      if (!early.has(name) && this[name] !== parserDefault(property)) early.set(name, this[name]);
      this[name] = initialOf(property);
    }
    const inOrder = [...early]
      .map(([name, input]) => ({ name, input, order: this._earlyOrder(name, input) }))
      .filter(({ name, order }) => order !== 0 || !plainSetters.has(this[setterName(name)] as object))
      .sort((a, b) => a.order - b.order);
    for (const { name, input } of inOrder) this.set(name, input);
  },

  /** The rank of an early value. dijit also sets the prototype's defaults, which go first so that they overwrite nothing. */
  _earlyOrder(name: string, input: unknown): number {
    // Month names are read in the widget's language.
    if (name === "lang") return -1;
    const isGiven = input !== parserDefault(this._properties[name]) || name in (this.params ?? {});
    return isGiven ? 2 + this._lastly.indexOf(name) : 0;
  },

  _takesMapName(input: unknown): boolean {
    if (this._beingDestroyed) return false;
    if (!this._namedMap) {
      const setter = this[setterName("map")] as (map: unknown) => void;
      this.own((this._namedMap = new NamedMap(this._interpreter, (map) => setter.call(this, map))));
    }
    return this._namedMap.takes(input);
  },

  _read(name: string, input: unknown): unknown {
    return this._beingDestroyed ? undefined : this._interpreter.intake.read(name, input);
  },

  _take(name: string, input: unknown): boolean {
    const value = this._read(name, input);
    return value !== undefined && this._keep(name, value);
  },

  _keep(name: string, value: unknown): boolean {
    this._interpreter.clear(name);
    if (value === this[name]) return false;
    this._set(name, value);
    return true;
  },

  _setQuietly(name: string, value: unknown) {
    const before = this[name];
    if (before === value) return;
    this[name] = value;
    this._watchCallbacks?.(name, before, value);
  },
});
