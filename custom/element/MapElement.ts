import { setText } from "../base/dom";
import type { Handle } from "../base/handle";
import { Interpreter } from "../base/Interpreter";
import { type Bundle, DIR, LANG, markLanguage, MESSAGES, type Strings } from "../base/language";
import type { Properties } from "../base/property";
import { Bearings, isBearing } from "../follow/Bearings";
import type { Overlay, OverlayHost } from "../follow/Overlay";
import type { TimeInput } from "../time/properties";
import { keepNativeClicks } from "../widget/nativeClicks";
import { render } from "./plumbing";
import { CLOCK_BUNDLE } from "./strings";
import { pageLanguage, referredTo } from "./surroundings";
import { WidgetElement } from "./WidgetElement";

/** What sets one kind of element apart. */
export interface ElementKind {
  /** Names it on the console. */
  name: string;
  properties: Properties;
  template: string;
  rules: string;
  rootClass: string;
  rootPart: string;
  bundle: Bundle;
}

/** A model's properties, and those that the element adds. */
export const withLanguage = (table: Properties): Properties => ({ ...table, messages: MESSAGES, lang: LANG, dir: DIR });

/** What the elements that draw on a map share: their bearings, their strings and `error`. */
export abstract class MapElement<Nodes> extends WidgetElement {
  protected abstract readonly _model: Overlay;
  protected readonly _nodes: Nodes & { errorNode: HTMLElement };
  protected readonly _interpreter: Interpreter<Properties>;
  protected readonly _overlayHost: OverlayHost;

  private readonly _root: HTMLElement;
  private readonly _bearings: Bearings;
  private _messages: Strings | null = null;

  constructor(kind: ElementKind) {
    super(kind.properties, kind.rules);
    const { root, nodes } = render<Nodes & { errorNode: HTMLElement }>(this, kind.template, kind.rootPart);
    const set = (name: string, input: unknown): unknown => Object.assign(this, { [name]: input });
    root.className = kind.rootClass;
    keepNativeClicks(this);
    this._root = root;
    this._nodes = nodes;
    this._status.error = "";
    const reporter = (this._interpreter = new Interpreter(kind.name, kind.properties, [kind.bundle, CLOCK_BUNDLE], {
      language: () => this._ownLanguage() || pageLanguage(this),
      messages: () => this._messages,
      set,
      onStrings: () => this._translate(),
      onProblems: () => this._showProblems(),
    }));
    const bearings = (this._bearings = new Bearings({ reporter, set, byId: (id) => referredTo(this, id) }));
    bearings.on("wording", () => this._useLanguage() || this._translate());
    this._overlayHost = { bearings, reporter, page: () => this.ownerDocument, publish() {} };
  }

  /** The instant shown. Setting a `Date`, epoch milliseconds or text holds it there; null goes live. */
  get time(): Date {
    return new Date(this._bearings.epochMs());
  }

  set time(input: TimeInput | undefined) {
    this._take("time", input);
  }

  /** Overrides for single strings. */
  get messages(): Strings | null {
    return this._messages;
  }

  set messages(input: Strings | null) {
    const messages = this._interpreter.intake.read("messages", input);
    if (messages === undefined) return;
    this._messages = messages as Strings | null;
    this._interpreter.problems.clear("messages");
    this._translate();
  }

  /** What is wrong, or "". */
  get error(): string {
    return this._interpreter.error;
  }

  protected _get(name: string): unknown {
    if (name === "map") return this._bearings.map;
    return isBearing(name) ? this._bearings.given[name] : this._model.get(name);
  }

  protected _take(name: string, input: unknown): void {
    if (name === "lang" || name === "dir") return void this._useLanguage();
    const value = this._interpreter.intake.read(name, input);
    if (value === undefined) return;
    if (!isBearing(name)) return this._model.keep(name, value);
    this._interpreter.clear(name);
    this._bearings.keep(name, value);
  }

  protected _connect(): Handle {
    this._model.start();
    return {
      remove: () => {
        this._model.stop();
        this._interpreter.stop();
      },
    };
  }

  /** Answers whether the language has changed. */
  protected _useLanguage(): boolean {
    markLanguage(this._root, this._ownLanguage(), this.dir);
    return this._interpreter.useLanguage();
  }

  /** Writes all text anew. */
  protected _translate(): void {
    this._showProblems();
  }

  private _ownLanguage(): string {
    return this.lang || this._bearings.clock?.lang || "";
  }

  private _showProblems(): void {
    setText(this._nodes.errorNode, this.error);
    this._publish("error", this.error);
  }
}
