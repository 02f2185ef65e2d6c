import { type Handle, removeAll } from "../base/handle";
import type { Properties } from "../base/property";
import { addStyles } from "../base/styles";
import { kebab } from "./plumbing";
import { findView, watchPage } from "./surroundings";

/** There is no such class on a server, where the modules can still be imported. */
const BaseElement = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

const HOST_RULES = ":host{display:inline-block;vertical-align:top}:host([hidden]){display:none}";

/** Every element has these already, as reflections of its attributes. */
const REFLECTED = ["lang", "dir"];

const namesOf = (properties: Properties): string[] => [...Object.keys(properties), "referenceElement"];

export const attributesOf = (properties: Properties): string[] => namesOf(properties).map(kebab);

/** What all the custom elements share: attributes and accessors from a table of properties, and finding their view. */
export abstract class WidgetElement extends BaseElement {
  /** What `statuschange` has last told of each property. */
  protected readonly _status: Record<string, unknown> = {};

  private _connection?: Handle;
  private _givenMap: unknown = null;
  private _reference: string | Element | null = null;

  constructor(
    private readonly _properties: Properties,
    private readonly _rules: string,
  ) {
    super();
  }

  protected abstract _get(name: string): unknown;

  /** Reads input for a property, and keeps it unless it is refused. */
  protected abstract _take(name: string, input: unknown): void;

  /** Follows the language around the element. */
  protected abstract _useLanguage(): void;

  /** Starts what runs while the element is on a page. */
  protected abstract _connect(): Handle;

  /** A view. Without one, that of `referenceElement` or of the map component around the element. */
  get map(): object | null {
    return this._get("map") as object | null;
  }

  set map(map: object | null) {
    this._givenMap = map || null;
    this._findMap();
  }

  /** An `<arcgis-map>`, or its id or a selector for it. */
  get referenceElement(): string | Element | null {
    return this._reference;
  }

  set referenceElement(reference: string | Element | null) {
    this._reference = reference;
    this._findMap();
  }

  attributeChangedCallback(attribute: string, before: string | null, text: string | null): void {
    const name = namesOf(this._properties).find((each) => kebab(each) === attribute)!;
    if (REFLECTED.includes(name)) return this._take(name, text);
    // A property that was set before the element was defined wins over its attribute.
    if ({}.hasOwnProperty.call(this, name)) return;
    Object.assign(this, { [name]: text === "" && this._properties[name]?.kind === "flag" ? true : text });
  }

  connectedCallback(): void {
    // A move within one task can bring this call after the element has left again, or twice.
    if (!this.isConnected || this._connection) return;
    this._takeEarlyProperties();
    addStyles(this.shadowRoot!, HOST_RULES + this._rules);
    const lookAround = (): void => {
      this._findMap();
      this._useLanguage();
    };
    this._connection = watchPage(lookAround);
    lookAround();
    this._connection = removeAll(this._connection, this._connect());
  }

  disconnectedCallback(): void {
    const connection = this._connection;
    this._connection = undefined;
    connection?.remove();
  }

  protected _publish(name: string, value: unknown): void {
    if (this._status[name] === value) return;
    this._status[name] = value;
    this.dispatchEvent(new CustomEvent("statuschange", { detail: { name, value } }));
  }

  private _findMap(): void {
    this._take("map", this._givenMap ?? findView(this, this._reference));
  }

  /** Properties that were set before the element was defined hide its accessors. */
  private _takeEarlyProperties(): void {
    const names = namesOf(this._properties);
    for (const [name, value] of Object.entries(this)) {
      if (names.includes(name) && Reflect.deleteProperty(this, name)) Object.assign(this, { [name]: value });
    }
  }

  /** Gives a subclass an accessor for each property that it has none for. */
  protected static _addAccessors(properties: Properties): void {
    for (const name of Object.keys(properties)) {
      if (REFLECTED.includes(name) || name in this.prototype) continue;
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: WidgetElement) {
          return this._get(name);
        },
        set(this: WidgetElement, input: unknown) {
          this._take(name, input);
        },
      });
    }
  }
}
