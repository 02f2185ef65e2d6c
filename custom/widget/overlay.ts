// What the dijits that draw on a map share.
import type { BundleName } from "../base/Problems";
import type { Properties } from "../base/property";
import type { Overlay, OverlayHost } from "../follow/Overlay";
import type { Companion } from "./companion";
import { declareMixin } from "./declare";
import type { Follower } from "./follower";

export interface OverlayWidget extends Follower {
  _overlayHost(): OverlayHost;
  /** Tells the app of the time. Override it for what follows from that. */
  _publish(): void;
}

interface Inherited extends Follower {
  /** The widget makes this as it is built. */
  _model: Overlay;
  [name: string]: unknown;
}

/** Runs the widget's model, and hands it its properties. It needs `_FollowerMixin`. */
export const _OverlayMixin = declareMixin<
  Omit<OverlayWidget, keyof Follower>,
  Inherited & Companion<Properties, BundleName>
>({
  postCreate() {
    this.inherited(arguments);
    this.own({ remove: () => this._model.stop() });
    this._model.start();
  },

  _overlayHost() {
    return {
      bearings: this._bearings,
      reporter: this._interpreter,
      page: () => this.ownerDocument,
      publish: () => this._beingDestroyed || this._publish(),
    };
  },

  _onMove() {
    this._model.useTicks();
  },

  _getTimeAttr(): Date {
    return new Date(this._bearings.epochMs());
  },

  _keep(name: string, value: unknown) {
    const { _model: model } = this;
    if (!model.has(name)) return this.inherited(arguments) as boolean;
    const before = model.get(name);
    model.keep(name, value);
    // The model may have refused the value, or a watcher may have set another.
    this._set(name, model.get(name));
    return model.get(name) !== before;
  },

  _publish() {
    const time = this.get("time") as Date;
    if (!this.time || +this.time !== +time) this._setQuietly("time", time);
  },
});
