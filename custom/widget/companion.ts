import _TemplatedMixin from "dijit/_TemplatedMixin";
import _WidgetBase from "dijit/_WidgetBase";
import { Interpreter } from "../base/Interpreter";
import { DIR, LANG, markLanguage, MESSAGES, type Strings } from "../base/language";
import { Parts } from "../base/Parts";
import type { BundleName, MessageKey, Problem, Say } from "../base/Problems";
import type { OptionsOf, Properties, ValuesOf } from "../base/property";
import { declareWidget } from "./declare";
import { _HomeMixin, type Housed } from "./home";
import { keepKeysFromMap } from "./keepKeysFromMap";
import { keepNativeClicks } from "./nativeClicks";
import { _PropertiesMixin, type Described, properties, readOnly } from "./properties";
import { appLanguage, bundleOf, CLOCK_BUNDLE } from "./strings";

const COMMON_PROPERTIES = {
  /** A language tag. "" is the app's language. */
  lang: LANG,
  /** The direction of the text. "" follows the language. */
  dir: DIR,
  /** Overrides for single strings. */
  messages: MESSAGES,
};

export type CompanionOptions = Pick<OptionsOf<typeof COMMON_PROPERTIES>, "messages">;

export interface CompanionValues extends ValuesOf<typeof COMMON_PROPERTIES> {
  /** What is wrong, or "". */
  error: string;
}

/** What a part of a companion needs in order to write text. */
export interface Speaker<Bundle extends BundleName> {
  /** The tag to give to `Intl`. */
  _locale: string;
  _say: Say<MessageKey<Bundle>>;
  /** A problem as a sentence. `values` add to its own. */
  _explain(problem: Problem, values?: Record<string, unknown>): string;
}

interface Internals<Bundle extends BundleName> extends Speaker<Bundle> {
  errorNode?: HTMLElement;
  /** All are removed with the widget. */
  _parts: Parts;
  _textNodes: HTMLElement[];
  /** Shows a problem until its topic gets another or is cleared. A check that has found none clears it too. */
  _report(topic: string, problem: Problem | undefined): void;
  _clear(topic: string): void;
  /** The language in effect; "" for the app's. */
  _language(): string;
  _useLanguage(): void;
  /** Runs once the widget is built, and whenever its language or messages change. Override it for other text. */
  _translate(): void;
  _showProblems(): void;
}

type Inherited<Table extends Properties> = Housed & Described<Table & typeof COMMON_PROPERTIES>;

/** What a companion's own methods can use. */
export type Companion<Table extends Properties, Bundle extends BundleName> = Internals<Bundle> & Inherited<Table>;

export interface CompanionParts {
  /** The name of its `nls` bundle. */
  name: BundleName;
  english: Strings;
  /** What `dojo/i18n!` has given for that bundle. */
  strings: Strings;
  rules: string;
  properties: Properties;
}

/**
 * The base class of a companion widget: a templated dijit with described properties, inlined rules, strings and
 * an `error`. In its template, `data-text="key"` and `data-label="key"` stand for translated text and names.
 */
export const companion = ({ name, english, strings, rules, properties: own }: CompanionParts): unknown => {
  const bundles = [bundleOf(name, english, strings), CLOCK_BUNDLE];
  return declareWidget<CompanionValues, object, object, Internals<BundleName>, Inherited<Record<never, never>>>(
    [_WidgetBase, _TemplatedMixin, _HomeMixin, _PropertiesMixin],
    {
      ...properties({ ...COMMON_PROPERTIES, ...own }),
      ...readOnly({ error: "" }),
      _locale: "en",
      _rules: rules,

      buildRendering() {
        this._parts = new Parts();
        this._interpreter = new Interpreter(name, { ...COMMON_PROPERTIES, ...own }, bundles, {
          language: () => this._language() || appLanguage(),
          messages: () => this.messages,
          set: (property, input) => this.set(property as never, input as never),
          onStrings: () => this._translate(),
          onProblems: () => this._beingDestroyed || this._showProblems(),
        });
        this.inherited(arguments);
        this._textNodes = [this.domNode, ...this.domNode.querySelectorAll<HTMLElement>("[data-text], [data-label]")];
        this.own(this._parts, keepNativeClicks(this.domNode), keepKeysFromMap(this.domNode));
      },

      postCreate() {
        this.inherited(arguments);
        this._useLanguage();
      },

      _setLangAttr(input: unknown) {
        if (this._created) this._hasPageLang = false;
        this._take("lang", input);
        if (this._created) this._useLanguage();
      },

      _setDirAttr(input: unknown) {
        if (this._take("dir", input) && this._created) this._useLanguage();
      },

      _setMessagesAttr(input: unknown) {
        this._take("messages", input);
        if (this._created) this._translate();
      },

      _say(key, values) {
        return this._interpreter.say(key, values);
      },

      _explain(problem, values) {
        return this._interpreter.say(problem.key, { ...problem.values, ...values });
      },

      _report(topic, problem) {
        if (!this._beingDestroyed) this._interpreter.report(topic, problem);
      },

      _clear(topic) {
        this._interpreter.clear(topic);
      },

      _language() {
        return this.lang;
      },

      _useLanguage() {
        if (this._beingDestroyed) return;
        markLanguage(this.domNode, this._language(), this.dir);
        // Another language writes all text anew as its strings come.
        if (!this._interpreter.useLanguage()) this._translate();
      },

      _translate() {
        this._locale = this._interpreter.locale;
        for (const node of this._textNodes) {
          const { text, label } = node.dataset as Record<string, MessageKey | undefined>;
          if (text) node.textContent = this._say(text);
          if (label) node.setAttribute("aria-label", this._say(label));
        }
        this._showProblems();
      },

      _showProblems() {
        const { error } = this._interpreter;
        if (this.errorNode) this.errorNode.textContent = error;
        this._set("error", error);
      },
    },
  );
};
