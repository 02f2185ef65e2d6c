import type { Handle } from "../base/handle";
import type { Teller } from "./Teller";

/** Of the calls that cover a feature, one for its layer wins over one for its map. AreaQuery's gives way to the app's. */
export const RANKS = { results: 0, map: 1, layer: 2 };

/** The features that a call is for. */
export interface Reach<Graphic> {
  rank: number;
  covers(graphic: Graphic): boolean;
}

type Showing<Graphic> = Reach<Graphic> & { teller: Teller };

/** Picks layers by their URLs. */
export type OnlyLayers = (url: string) => boolean;

export function ofMap<Graphic>(
  inMap: (graphic: Graphic) => boolean,
  urlOf: (graphic: Graphic) => string | null | undefined,
  only?: OnlyLayers,
): Reach<Graphic> {
  if (!only) return { rank: RANKS.map, covers: inMap };
  return { rank: RANKS.results, covers: (graphic) => !!urlOf(graphic) && only(urlOf(graphic)!) && inMap(graphic) };
}

/** The calls of `show` that are in effect for popups. The API's graphics are intercepted only while there is one. */
export class Showings<Graphic> {
  /** The newest comes first. */
  private _all: Showing<Graphic>[] = [];
  private _intercepted?: Handle;

  add(showing: Showing<Graphic>, intercept: () => Handle): Handle {
    this._all = [showing, ...this._all].sort((a, b) => b.rank - a.rank);
    this._intercepted ??= intercept();
    return {
      remove: () => {
        this._all = this._all.filter((other) => other !== showing);
        if (this._all.length) return;
        this._intercepted?.remove();
        this._intercepted = undefined;
      },
    };
  }

  tellerOf(graphic: Graphic): Teller | undefined {
    return this._all.find(({ covers }) => covers(graphic))?.teller;
  }
}
