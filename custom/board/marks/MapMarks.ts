import { type Handle, removeAll } from "../../base/handle";
import { intlLocale } from "../../base/locale";
import { Parts } from "../../base/Parts";
import { Problem } from "../../base/Problems";
import { type ClockValues, DEFAULTS } from "../../clock/properties";
import type { Bearings } from "../../follow/Bearings";
import type { Draw, Drawn } from "../../map/Drawing";
import { type LoadedMap, whenLoaded } from "../../map/whenLoaded";
import { eachMinute, eachSecond, type Skew } from "../../time/eachMinute";
import { hasSeconds } from "../../time/pattern";
import { keepInSync } from "../../time/serverTime";
import { deviceZone } from "../../time/zones";
import type { Lineup } from "../cards/Lineup";
import { type Look, MarkDrawing } from "./MarkDrawing";

export interface MarksHost {
  showOnMap: boolean;
  _parts: Parts;
  _bearings: Bearings;
  _lineup: Lineup;
  _locale: string;
  /** The settings that all the cards' clocks have. */
  _given: object;
  _report(topic: string, problem: Problem | undefined): void;
  _clear(topic: string): void;
}

/** Keeps a board's marks on a map. They have no settings of their own, so that they cannot differ from the cards. */
export class MapMarks implements Handle {
  private _parts = new Parts();
  private _drawn?: Drawn;
  private _darkSystem = matchMedia("(prefers-color-scheme: dark)");
  private _server: { url: string; skewMs?: Skew } = { url: "" };

  constructor(
    private _host: MarksHost,
    map: object,
  ) {
    this._darkSystem.addEventListener("change", this._redraw);
    this._parts.restart("map", () => whenLoaded(map, (loaded) => this._useLoaded(loaded)));
  }

  /** Follows the board's places, time, language and `clockProps`. */
  refresh(): void {
    if (!this._drawn) return;
    const { _bearings: bearings, _lineup: lineup } = this._host;
    const { timeFormat, timeServer } = this._settings();
    lineup.zones.find();
    if (timeServer !== this._server.url) this._useServer(timeServer);
    const each = timeFormat && hasSeconds(timeFormat) ? eachSecond : eachMinute;
    const isLive = bearings.heldMs === undefined;
    // The board itself may be in a second window, which can be hidden while the map is seen.
    this._parts.restart("ticks", () => isLive && each(document, this._redraw, () => this._skewMs()));
    this._redraw();
  }

  remove(): void {
    this._darkSystem.removeEventListener("change", this._redraw);
    this._parts.destroy();
    this._drawn = undefined;
  }

  private _redraw = (): void => this._drawn?.redraw();

  private _useLoaded(loaded?: LoadedMap): void {
    const { _host: host } = this;
    this._drawn = undefined;
    for (const name of ["drawing", "ticks"]) this._parts.stop(name);
    host._report("marks", loaded && !loaded.canvas ? new Problem("projection", { value: "showOnMap" }) : undefined);
    this._parts.restart("drawing", () =>
      loaded?.canvas?.(
        (draw) => this._draw(draw),
        () => host._report("marks", new Problem("noMapCode")),
      ),
    );
  }

  private _draw(draw: Draw): Handle {
    const drawing = new MarkDrawing(() => this._look(), this._redraw);
    const drawn = (this._drawn = draw(drawing));
    this.refresh();
    this._host._clear("marks");
    return removeAll(drawn, drawing);
  }

  private _useServer(url: string): void {
    this._server = { url };
    const use = ({ skewMs }: { skewMs: Skew }): void => {
      this._server.skewMs = skewMs;
      this.refresh();
    };
    this._parts.restart("server", () => !!url && keepInSync(url, use));
  }

  /** As on a card, the board's clock wins over a time server in `clockProps`. */
  private _skewMs(): number {
    return (this._host._bearings.clock ?? this._server).skewMs?.() ?? 0;
  }

  private _settings(): Pick<ClockValues, "lang" | "hourCycle" | "timeFormat" | "timeServer" | "colorScheme"> {
    return { ...DEFAULTS, ...this._host._given };
  }

  private _look(): Look {
    const { _bearings: bearings, _lineup: lineup, _locale: boardLocale } = this._host;
    const { lang, hourCycle, timeFormat, colorScheme } = this._settings();
    const { matching, zones } = lineup;
    return {
      places: matching,
      zoneOf(place) {
        const found = zones.of(place);
        // A card says so where its zone is a guess, and a mark has no room to.
        return found && !found.approximate ? found.zone : undefined;
      },
      scheme: colorScheme !== "auto" ? colorScheme : this._darkSystem.matches ? "dark" : "light",
      epochMs: bearings.heldMs ?? Date.now() + this._skewMs(),
      locale: lang ? intlLocale(lang) : boardLocale,
      hourCycle,
      timeFormat,
      homeZone: deviceZone(),
    };
  }
}
