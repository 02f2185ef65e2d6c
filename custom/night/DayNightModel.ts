import { guarded } from "../base/guarded";
import { type Handle, removeAll } from "../base/handle";
import { lazy, type Lazy } from "../base/lazy";
import { Problem } from "../base/Problems";
import { refusal } from "../base/property";
import type { LonLat } from "../earth/position";
import { isDaylight } from "../earth/sun";
import type { TimeNote } from "../follow/Bearings";
import { Overlay, type OverlayHost } from "../follow/Overlay";
import { adapt, isView } from "../map/adapt";
import type { LayeredMap3 } from "../map/layers3";
import type { LayeredView4 } from "../map/layers4";
import { positionStream } from "../map/positionStream";
import { markBasemaps } from "../map/stack";
import { basemapProblem } from "./basemapProblem";
import type { BasemapChoice, Basemaps, TakeCharge } from "./Basemaps";
import { loadBasemaps3 } from "./basemaps3";
import { loadBasemaps4 } from "./basemaps4";
import { DAY_NIGHT_PROPERTIES, opposite, type Side } from "./properties";
import { shadeDrawing } from "./shadeImage";
import { loadPicture, type Picture } from "./thumbnail";

/** What the button offers. */
export interface Offer {
  side: Side;
  picture: Promise<Picture | undefined>;
}

/** What there is to show of the shade, beside the map. */
export interface ShadeState {
  hasButton: boolean;
  isOn: boolean;
  /** The key of the string that says why the shade on the map is not that of the present. */
  note?: TimeNote;
}

export interface DayNightHost extends OverlayHost {
  /** Without an offer, there is nothing to toggle. */
  offer(offer?: Offer): void;
  showShade(state: ShadeState): void;
}

const SIDES = ["day", "night"] as const;

const loadBasemaps = (map: object): Promise<TakeCharge> =>
  isView(map) ? loadBasemaps4(map as LayeredView4) : loadBasemaps3(map as LayeredMap3);

/** The night shade and the basemap toggle, without a face. */
export class DayNightModel extends Overlay<typeof DAY_NIGHT_PROPERTIES, DayNightHost> {
  /** The side in effect. */
  side: Side = "day";

  private _position?: LonLat;
  private _basemapCode?: Lazy<TakeCharge>;
  private _basemaps?: Basemaps;
  private _choices?: Record<Side, BasemapChoice>;
  /** The choices that this map has been found able to draw. */
  private _sound = new Set<BasemapChoice>();
  private _shown?: Side;
  private _offered?: Side;
  /** The user has picked a basemap elsewhere in the app. It stays until the next change of `mode`. */
  private _yielding = false;

  constructor(host: DayNightHost) {
    super(DAY_NIGHT_PROPERTIES, host);
  }

  stop(): void {
    super.stop();
    this._basemaps = this._choices = undefined;
    this._offer();
    this._showShade();
  }

  /** Only the map can tell whether it knows a basemap, so one is refused here. */
  keep(name: string, value: unknown): void {
    if (name.endsWith("Basemap") && value && this._basemaps?.accepts(value) === false) this._refuse(name, value);
    else super.keep(name, value);
  }

  protected _use(name: string): void {
    if (name === "mode") this._yielding = false;
    if (name === "shade") this._useShade();
    else if (name === "shadeButton") this._showShade();
    else if (name === "opacity" || name === "fade") this._drawn?.redraw();
    else if (name === "mode") this._showSide();
    else if (name.endsWith("Thumbnail")) this._offer(this._offered);
    else this._useBasemaps();
  }

  protected _useLoaded(): void {
    const { values } = this;
    const { map } = this._host.bearings;
    const isBasemap = (layer: object): boolean => layer === values.dayBasemap || layer === values.nightBasemap;
    this._position = undefined;
    this._basemapCode = this._loaded && lazy(() => loadBasemaps(map!));
    this._sound = new Set([null]);
    this._parts.restart("marks", () => map && markBasemaps(isBasemap));
    this._useBasemaps();
    this._useShade();
  }

  protected _showTime(): void {
    this._showShade();
    this._drawn?.redraw();
    this._showSide();
  }

  private _refuse(name: string, value: unknown): void {
    this._host.reporter.report(name, refusal(name, value, DAY_NIGHT_PROPERTIES[name as `${Side}Basemap`].hints));
  }

  private _useShade(): void {
    this._draw(this.values.shade, "cannotShade", (draw) => {
      const night = shadeDrawing(() => {
        const { opacity, fade } = this.values;
        return { epochMs: this._host.bearings.epochMs(), opacity, fade };
      });
      const shade = (this._drawn = draw(night));
      this._showShade();
      return shade;
    });
    this._showShade();
  }

  private _showShade(): void {
    const { shade, shadeButton } = this.values;
    const canShade = !this._loaded || !!this._loaded.canvas;
    const note = this._drawn && this._host.bearings.note;
    this._host.showShade({ hasButton: shadeButton && canShade, isOn: shade, note });
  }

  private _useBasemaps(): void {
    const { values } = this;
    const { reporter, bearings } = this._host;
    const code = values.dayBasemap || values.nightBasemap ? this._basemapCode : undefined;
    this._basemaps = this._choices = this._shown = undefined;
    this._yielding = false;
    for (const topic of ["switching", "center", ...SIDES]) reporter.clear(topic);
    this._parts.stop("basemaps");
    this._parts.stop("checks");
    this._offer();
    this._parts.restart("center", () => {
      if (!this._loaded) return;
      const positions = positionStream((position) => {
        this._position = position;
        const isNeeded = code && values.mode === "auto";
        reporter.report("center", !position && isNeeded ? new Problem("cannotProject") : undefined);
        this._showSide();
      });
      return removeAll(positions, adapt(bearings.map!).onCenter(positions.push));
    });
    this._parts.restart("basemaps", () =>
      code?.(
        (takeCharge) => {
          reporter.clear("switching");
          this._basemaps = takeCharge(() => this._yield());
          guarded(() => this._choose(this._basemaps!));
          return this._basemaps;
        },
        () => reporter.report("switching", new Problem("noMapCode")),
      ),
    );
  }

  /** Settles which basemaps there are to show. Each counts only once it is known to be sound, so a bad one leaves the map alone. */
  private _choose(basemaps: Basemaps): void {
    const [day, night] = SIDES.map((side) => {
      const choice = this.values[`${side}Basemap`];
      if (!choice || basemaps.accepts(choice)) return choice || null;
      this._refuse(`${side}Basemap`, choice);
      return null;
    });
    if (!day && !night) return;
    this._choices = { day, night };
    this._parts.restart("checks", () =>
      removeAll(this._check(basemaps, "day", day), this._check(basemaps, "night", night)),
    );
    this._showSide();
  }

  private _check(basemaps: Basemaps, side: Side, choice: BasemapChoice): Handle | undefined {
    if (choice && basemaps.isReady(choice)) this._sound.add(choice);
    if (!choice || this._sound.has(choice)) return;
    return lazy(() => basemaps.check(choice).then(() => choice))(
      () => {
        this._sound.add(choice);
        this._showSide();
        this._host.reporter.clear(side);
      },
      (error) => this._host.reporter.report(side, basemapProblem(choice, error)),
    );
  }

  private _yield(): void {
    this._yielding = true;
    this._shown = undefined;
    this._offer(opposite(this.side));
  }

  private _showSide(): void {
    const {
      values: { mode },
      _position: position,
      _choices: choices,
    } = this;
    if (mode !== "auto") this._host.reporter.clear("center");
    const bySun = position && (isDaylight(position, this._host.bearings.epochMs()) ? "day" : "night");
    const side = (this.side = mode === "auto" ? (bySun ?? this.side) : mode);
    if (choices && this._sound.has(choices[side]) && side !== this._shown && !this._yielding) {
      this._shown = side;
      guarded(() => this._basemaps!.show(choices[side], choices[opposite(side)]));
    }
    if (choices && this._offered !== opposite(side)) this._offer(opposite(side));
    this._host.publish();
  }

  private _offer(side?: Side): void {
    const { _basemaps: basemaps, _choices: choices } = this;
    const canToggle = choices && SIDES.every((each) => this._sound.has(choices[each]));
    this._offered = canToggle ? side : undefined;
    if (!side || !canToggle) return this._host.offer();
    const picture = loadPicture(this.values[`${side}Thumbnail`])
      .then((own) => own ?? basemaps!.picture(choices[side]))
      .catch(() => undefined);
    this._host.offer({ side, picture });
  }
}
