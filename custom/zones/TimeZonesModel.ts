import { type Handle, removeAll } from "../base/handle";
import { Overlay, type OverlayHost } from "../follow/Overlay";
import type { Draw } from "../map/Drawing";
import { eachSecond } from "../time/eachMinute";
import { hasSeconds } from "../time/pattern";
import { deviceZone } from "../time/zones";
import type { CaptionState } from "./Caption";
import { TIME_ZONES_PROPERTIES } from "./properties";
import { type Look, ZoneDrawing } from "./ZoneDrawing";

export interface TimeZonesHost extends OverlayHost {
  /** The tag to give to `Intl`. */
  locale(): string;
  showCaption(state: CaptionState): void;
}

/** The time zones on a map, without a face. */
export class TimeZonesModel extends Overlay<typeof TIME_ZONES_PROPERTIES, TimeZonesHost> {
  constructor(host: TimeZonesHost) {
    super(TIME_ZONES_PROPERTIES, host);
  }

  stop(): void {
    super.stop();
    this._host.showCaption({ isDrawn: false });
  }

  /** Shows everything anew, as after a change of language. */
  refresh(): void {
    const { _drawn: drawn, _host: host } = this;
    const { showLabels, timeFormat } = this.values;
    const { heldMs, note, clock } = host.bearings;
    const showsSeconds = heldMs === undefined && showLabels && !!timeFormat && hasSeconds(timeFormat);
    this._parts.restart("seconds", () => showsSeconds && drawn && eachSecond(host.page(), drawn.redraw, clock?.skewMs));
    drawn?.redraw();
    host.showCaption({ isDrawn: !!drawn, note });
    host.publish();
  }

  protected _showTime(): void {
    this.refresh();
  }

  protected _use(name: string): void {
    if (name === "visible") this._useLoaded();
    else this.refresh();
  }

  protected _useLoaded(): void {
    this._draw(this.values.visible, "cannotDraw", (draw) => this._drawZones(draw));
    this.refresh();
  }

  private _look(): Look {
    const { values, _host: host } = this;
    return {
      ...values,
      hourCycle: values.hourCycle === "auto" ? (host.bearings.clock?.hourCycle ?? "auto") : values.hourCycle,
      epochMs: host.bearings.epochMs(),
      locale: host.locale(),
      homeZone: deviceZone(),
    };
  }

  private _drawZones(draw: Draw): Handle {
    const { reporter } = this._host;
    const drawing = new ZoneDrawing(
      () => this._look(),
      () => this._drawn?.redraw(),
      (problem) => reporter.report("borders", problem),
    );
    const drawn = (this._drawn = draw(drawing));
    this.refresh();
    return removeAll(drawn, drawing, { remove: () => reporter.clear("borders") });
  }
}
