import BaseWidget from "jimu/BaseWidget";
import utils from "jimu/utils";
import type { Properties } from "../../../custom/base/property";
import { addStyles } from "../../../custom/base/styles";
import { declareWidget } from "../../../custom/widget/declare";
import type { Widget, WidgetClass } from "../../../custom/widget/types";
import { type Config, type OperationalLayer, optionsOf, readConfig } from "./config";
import { type AppWidget, Floating } from "./Floating";
import { keepInParent } from "./placement";
import { tabStops } from "./tabStops";
import { type AppTheme, lookOf, schemeOptions } from "./theme";
import rules from "./widget.css";

type Dijit = Pick<Widget<object, object>, "placeAt" | "set" | "startup" | "destroy"> & {
  /** Only a dijit with results has it. */
  clear?(): void;
};

/** The app's map, which carries the web map that it was made from. */
export interface AppMap {
  container: HTMLElement;
  root: HTMLElement;
  itemInfo?: { itemData?: { operationalLayers?: OperationalLayer[] } };
}

/** What the app's `BaseWidget` has. */
interface Inherited extends AppWidget {
  config?: unknown;
  appConfig?: { theme?: AppTheme };
  map: AppMap;
  position: object;
  inPanel: boolean;
  isOnScreen?: boolean;
  /** Whether a widget on the screen has a button. */
  closeable?: boolean;
  defer(run: () => void): unknown;
}

interface Internals {
  /** The wrapped dijit, while the widget shows anything. */
  dijit?: Dijit;
  _floating?: Floating;
  /** The dijit's options, before the theme has added to them. */
  _options: Config;
  _createDijit(): void;
  _destroyDijit(): void;
  _takeTheme(): Config;
  _onThemeChange(): void;
  _markTabStops(): void;
}

/** The table from which a dijit's class has its setters. */
export const propertiesOf = (Class: { prototype: unknown }): Properties =>
  (Class.prototype as { _properties: Properties })._properties;

export interface Hooks<Instance> {
  /** Options for the dijit that follow from the config and the app's map. They win over the config's own. */
  options?(config: Config, map: AppMap): Config;
  /** Gives the dijit what its constructor does not take. */
  prepare?(dijit: Instance, config: Config, map: AppMap): void;
}

/** A widget around a dijit. A function stands for `prepare`. */
export function wrap<Instance extends Dijit>(
  Class: WidgetClass<Instance, { map?: object }>,
  hooks: Hooks<Instance> | Hooks<Instance>["prepare"] = {},
): unknown {
  const { options, prepare }: Hooks<Instance> = typeof hooks === "function" ? { prepare: hooks } : hooks;
  return declareWidget<object, object, object, Internals, Inherited>([BaseWidget], {
    // The app knows a widget's own node by this.
    baseClass: "clockInApp",

    postCreate() {
      this.inherited(arguments);
      const { domNode } = this;
      addStyles(this.ownerDocument, rules);
      domNode.classList.add(this.inPanel ? "clockInPanel" : "clockOnMap");
      // Rows, cards and buttons come and go, so the ends are found just before the app looks for them.
      domNode.addEventListener(
        "keydown",
        ({ key }) => (key === "Tab" || key === "Enter") && this._markTabStops(),
        true,
      );
      // In the builder, a new style arrives as a stylesheet.
      const onLoad = ({ target }: Event): unknown => (target as Node).nodeName === "LINK" && this._onThemeChange();
      this.ownerDocument.addEventListener("load", onLoad, true);
      this.own({ remove: () => this.ownerDocument.removeEventListener("load", onLoad, true) });
      if (this.inPanel) return;
      if (this.closeable || !this.isOnScreen) {
        this._floating = new Floating(this, {
          map: this.map,
          create: () => this._createDijit(),
          destroy: () => this._destroyDijit(),
        });
        return;
      }
      const observer = new ResizeObserver(() => keepInParent(domNode));
      observer.observe(domNode);
      this.own({ remove: () => observer.disconnect() });
    },

    /** A widget with a button finds its own place. */
    setPosition(position: object) {
      if (!this._floating) return void this.inherited(arguments);
      this.position = position;
      this._floating.place();
    },

    onOpen() {
      if (this._floating) this._floating.show();
      else this._createDijit();
      this._markTabStops();
    },

    /** The app calls this also when another widget opens. Results stay until the user clears them. */
    onClose() {
      if (!this._floating && !this.dijit?.clear) this._destroyDijit();
    },

    onAppConfigChanged(appConfig: Inherited["appConfig"]) {
      this.appConfig = appConfig;
      // The app has yet to apply a colour of the user's own.
      this.defer(() => this._onThemeChange());
    },

    resize() {
      if (!this.inPanel && !this._floating) keepInParent(this.domNode);
    },

    destroy() {
      this._floating?.remove();
      this._destroyDijit();
      this.inherited(arguments);
    },

    _createDijit() {
      if (this.dijit) return;
      const { map } = this;
      const config = readConfig(this.config);
      this._options = { ...optionsOf(config, propertiesOf(Class)), map, ...options?.(config, map) };
      const dijit = (this.dijit = new Class({ ...this._options, ...this._takeTheme() }));
      dijit.placeAt(this.domNode).startup();
      prepare?.(dijit, config, map);
    },

    _destroyDijit() {
      this.dijit?.destroy();
      this.dijit = undefined;
    },

    /** Puts the theme's font and colours on the widget's node, and gives the options that go with them. */
    _takeTheme(): Config {
      const { domNode } = this;
      const { scheme, font, accent } = lookOf(domNode, this.inPanel, this.appConfig?.theme);
      const themed = schemeOptions(this._options, propertiesOf(Class), scheme);
      domNode.style.setProperty("--clock-font", font);
      domNode.style.setProperty("--clock-accent", (themed && accent) ?? null);
      domNode.dataset.scheme = themed ? scheme : "";
      return themed ?? {};
    },

    _onThemeChange() {
      if (!this.dijit) return;
      const { scheme } = this.domNode.dataset;
      const themed = this._takeTheme();
      if (this.domNode.dataset.scheme !== scheme) this.dijit.set(themed);
    },

    /** The app keeps Tab between a widget's first and last node. In a panel without any, those are the widget's own. */
    _markTabStops() {
      const { domNode } = this;
      const stops = tabStops(domNode);
      const own = this.inPanel ? domNode : undefined;
      const [first = own, last = own] = [stops[0], stops[stops.length - 1]];
      // The widget's own node is about to lose its tabindex, and with that the focus.
      if (this.inPanel && this.ownerDocument.activeElement === domNode) first?.focus();
      utils.initFirstFocusNode?.(domNode, first);
      utils.initLastFocusNode?.(domNode, last);
    },
  });
}
