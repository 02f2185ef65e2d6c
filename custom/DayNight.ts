import strings from "dojo/i18n!./nls/DayNight";
import rules from "../templates/DayNight.css";
import template from "../templates/DayNight.html";
import { guarded } from "./base/guarded";
import { removeAll } from "./base/handle";
import { Problem } from "./base/Problems";
import { refusal } from "./base/property";
import type { LonLat } from "./earth/position";
import { isDaylight } from "./earth/sun";
import { adapt } from "./map/adapt";
import { positionStream } from "./map/positionStream";
import type { BasemapChoice, Basemaps } from "./night/Basemaps";
import { type DayNightMap, whenLoaded } from "./night/dayNightMap";
import { DAY_NIGHT_PROPERTIES, type DayNightOptions, type DayNightValues, type Side } from "./night/properties";
import type { Night, Shade } from "./night/shadeImage";
import { resolveTime } from "./time/timeText";
import { deviceZone } from "./time/zones";
import { type Companion, companion, type CompanionOptions, type CompanionValues } from "./widget/companion";
import { declareWidget } from "./widget/declare";
import { eachMinute } from "./widget/eachMinute";
import { readOnly } from "./widget/properties";

type BasemapName = "dayBasemap" | "nightBasemap";

interface Members {
  buttonNode: HTMLButtonElement;
  toggle(): void;
}

interface Internals extends Companion<typeof DAY_NIGHT_PROPERTIES> {
  captionNode: HTMLElement;
  thumbnailNode: HTMLCanvasElement;
  _heldMs?: number;
  _mapMs?: number;
  _position?: LonLat;
  _loaded?: DayNightMap;
  _shade?: Shade;
  _basemaps?: Basemaps;
  _choices?: Record<Side, BasemapChoice>;
  _shown?: Side;
  _takeBasemap(name: BasemapName, input: unknown): void;
  _refuseBasemap(name: BasemapName, input: unknown): void;
  _epochMs(): number;
  _useMap(): void;
  _useMapTime(): void;
  _useShade(): void;
  _useBasemaps(): void;
  _useTicks(): void;
  _showTime(): void;
  _showSide(): void;
  _showButton(): void;
  _showThumbnail(side: Side): void;
}

const Base = companion({ name: "DayNight", strings, rules, properties: DAY_NIGHT_PROPERTIES });

const opposite = (side: Side): Side => (side === "day" ? "night" : "day");

/** Shades the night side of a map, and switches it between a basemap for the day and one for the night. */
const DayNight = declareWidget<DayNightValues & CompanionValues, DayNightOptions & CompanionOptions, Members, Internals>([Base], {
  declaredClass: "custom.DayNight",
  baseClass: "dayNight",
  templateString: template,

  ...readOnly({ resolvedMode: "day" }),

  // The map is touched once, when all else is known.
  _lastly: ["map"],

  postCreate() {
    this.inherited(arguments);
    this._useTicks();
  },

  /** Switches to the other basemap, and stays there until `mode` is "auto" again. */
  toggle() {
    this.set("mode", opposite(this.resolvedMode));
  },

  _getTimeAttr(): Date {
    return new Date(this._epochMs());
  },

  _epochMs(): number {
    return this._mapMs ?? this._heldMs ?? Date.now();
  },

  _setTimeAttr(input: unknown) {
    const time = this._read("time", input);
    if (time === undefined) return;
    this._report("time");
    this._heldMs = time ? resolveTime(time, deviceZone()) : undefined;
    this._useTicks();
  },

  _setMapAttr(input: unknown) {
    if (this._take("map", input)) this._useMap();
  },

  _setMapTimeAttr(input: unknown) {
    if (this._take("mapTime", input)) this._useMapTime();
  },

  _setShadeAttr(input: unknown) {
    if (this._take("shade", input)) this._useShade();
  },

  _setOpacityAttr(input: unknown) {
    if (this._take("opacity", input)) this._shade?.redraw();
  },

  _setModeAttr(input: unknown) {
    if (this._take("mode", input)) this._showSide();
  },

  _setDayBasemapAttr(input: unknown) {
    this._takeBasemap("dayBasemap", input);
  },

  _setNightBasemapAttr(input: unknown) {
    this._takeBasemap("nightBasemap", input);
  },

  _takeBasemap(name: BasemapName, input: unknown) {
    const basemap = this._read(name, input);
    if (basemap === undefined) return;
    if (basemap && this._basemaps?.accepts(basemap) === false) this._refuseBasemap(name, input);
    else if (this._keep(name, basemap)) this._useBasemaps();
  },

  _refuseBasemap(name: BasemapName, input: unknown) {
    this._report(name, refusal(name, input, DAY_NIGHT_PROPERTIES[name].hints));
  },

  _useMap() {
    const { map } = this;
    const use = (loaded?: DayNightMap): void => {
      this._loaded = loaded;
      this._useBasemaps();
      this._useShade();
    };
    const night = (): Night => ({ epochMs: this._epochMs(), opacity: this.opacity });
    this._position = undefined;
    this._parts.restart("map");
    use();
    this._useMapTime();
    this._parts.restart("map", () => map && removeAll(
      whenLoaded(map, night, (layer) => layer === this.dayBasemap || layer === this.nightBasemap, use),
      adapt(map).onDestroy(() => guarded(() => this.set("map", null))),
    ));
  },

  _useMapTime() {
    this._mapMs = undefined;
    this._parts.restart("mapTime", () => this.mapTime && this.map && adapt(this.map).onTime((epochMs) => guarded(() => {
      this._mapMs = epochMs;
      this._useTicks();
    })));
    this._useTicks();
  },

  _useShade() {
    const loaded = this.shade ? this._loaded : undefined;
    this._shade = undefined;
    this._report("shading", loaded && !loaded.shade ? new Problem("cannotShade") : undefined);
    this._parts.restart("shade", () => loaded?.shade?.((addShade) => {
      this._report("shading");
      return (this._shade = addShade());
    }, () => this._report("shading", new Problem("cannotLoad", { property: "shade" }))));
  },

  _useBasemaps() {
    const loaded = this.dayBasemap || this.nightBasemap ? this._loaded : undefined;
    this._basemaps = this._choices = this._shown = undefined;
    this._report("switching");
    this._report("center");
    this._parts.restart("basemaps");
    this._parts.restart("center", () => {
      if (!this._loaded) return;
      const positions = positionStream((position) => {
        this._position = position;
        this._report("center", !position && loaded && this.mode === "auto" ? new Problem("cannotProject") : undefined);
        this._showSide();
      });
      return removeAll(positions, adapt(this.map!).onCenter(positions.push));
    });
    this._parts.restart("basemaps", () => loaded?.basemaps((takeCharge) => {
      const basemaps = (this._basemaps = takeCharge());
      const [day, night] = (["dayBasemap", "nightBasemap"] as const).map((name) => {
        const choice = this[name];
        if (!choice || basemaps.accepts(choice)) return choice;
        this._refuseBasemap(name, choice);
        return null;
      });
      this._report("switching");
      if (day || night) this._choices = { day, night };
      guarded(() => this._showSide());
      return basemaps;
    }, () => this._report("switching", new Problem("cannotLoad", { property: "dayBasemap" }))));
    this._showButton();
  },

  _useTicks() {
    const live = (this._mapMs ?? this._heldMs) === undefined;
    this._parts.restart("ticks", () => live && eachMinute(this.ownerDocument, () => this._showTime()));
    this._showTime();
  },

  _showTime() {
    const before = this.time;
    const time = this.get("time");
    this._shade?.redraw();
    this._showSide();
    if (!before || +before !== +time) this._setQuietly("time", time);
  },

  _showSide() {
    const { mode, _position: position, _choices: choices } = this;
    if (mode !== "auto") this._report("center");
    const bySun = position && (isDaylight(position, this._epochMs()) ? "day" : "night");
    const side = mode === "auto" ? bySun ?? this.resolvedMode : mode;
    if (choices && side !== this._shown) {
      this._shown = side;
      guarded(() => this._basemaps!.show(choices[side], choices[opposite(side)]));
      this._showButton();
      this._showThumbnail(opposite(side));
    }
    if (side !== this.resolvedMode) this._set("resolvedMode", side);
  },

  _translate() {
    this.inherited(arguments);
    this._showButton();
  },

  _showButton() {
    const offered = opposite(this._shown ?? "day");
    this.buttonNode.hidden = !this._shown;
    this.buttonNode.dataset.offers = offered;
    this.buttonNode.title = this._say(offered === "day" ? "showDay" : "showNight");
    this.captionNode.textContent = this._say(offered);
  },

  /** The template's drawing shows through until there is a picture, and if there is none. */
  _showThumbnail(side: Side) {
    const { _choices: choices, thumbnailNode: canvas } = this;
    const context = canvas.getContext("2d")!;
    context.clearRect(0, 0, canvas.width, canvas.height);
    this._basemaps!.picture(choices![side]).then((picture) => {
      if (!picture || this._choices !== choices || this._shown === side) return;
      const { width, height } = picture;
      const square = Math.min(width, height);
      context.drawImage(picture, (width - square) / 2, (height - square) / 2, square, square, 0, 0, canvas.width, canvas.height);
    }).catch(() => {});
  },
});

export default DayNight;
