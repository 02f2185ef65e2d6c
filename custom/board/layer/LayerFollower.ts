import { guarded } from "../../base/guarded";
import type { Handle } from "../../base/handle";
import { keepLooking } from "../../base/keepLooking";
import { Parts } from "../../base/Parts";
import { Problem } from "../../base/Problems";
import { quote } from "../../base/text";
import { adaptLayer, layersIn } from "../../map/features/appLayers";
import { isFeatureLayer } from "../sources";
import { notALayer } from "./layerProblems";
import { LayerReader, type ReaderClient } from "./LayerReader";

/** What a layer needs of the board's loader. */
export interface LayerClient extends ReaderClient {
  map(): object | null;
  /** There is nothing to read for now, so any reading ends. */
  wait(problem?: Problem): void;
}

/** A web map takes a while to bring its layers. */
const PATIENCE_MS = 10e3;

/** An id may have a slash too, as in "Sales/Service". */
const isUrl = (text: string): boolean => /^(https?:|\.{0,2}\/)|\/(Feature|Map)Server\b/i.test(text);

/** Finds what a board's `layer` stands for, and has that read. An id stands for whichever layer has it in the map. */
export class LayerFollower implements Handle {
  private _parts = new Parts();
  private _found?: object | string;
  private _isRemoved = false;

  constructor(
    private _given: object | string,
    private _client: LayerClient,
  ) {
    // The board's watchers must not run before it has this handle.
    queueMicrotask(() => guarded(() => this.look()));
  }

  /** For a moment at which the map or its layers may have changed. */
  look(): void {
    if (this._isRemoved) return;
    const { _parts: parts, _client: client } = this;
    const map = client.map();
    const found = this._find();
    parts.restart("map", () => {
      if (!found) return this._awaitLayer();
      return typeof this._given === "string" && map && layersIn(map).watch(() => guarded(() => this._lookIfChanged()));
    });
    if (found === this._found) return;
    this._found = found;
    parts.stop("reader");
    if (typeof found === "string") parts.restart("reader", () => new LayerReader(found, client));
    else if (isFeatureLayer(found)) parts.restart("reader", () => new LayerReader(adaptLayer(found), client));
    else client.wait(found && notALayer(quote(this._given)));
  }

  remove(): void {
    this._isRemoved = true;
    this._parts.destroy();
  }

  /** Some apps give a layer its URL as its id. */
  private _find(): object | string | undefined {
    const { _given: given } = this;
    if (typeof given !== "string") return given;
    const map = this._client.map();
    return (map && layersIn(map).byId(given)) || (isUrl(given) ? given : undefined);
  }

  private _lookIfChanged(): void {
    if (this._find() !== this._found) this.look();
  }

  /** A 3.x map has no event for a layer that has yet to load, or never will. */
  private _awaitLayer(): Handle {
    return keepLooking(PATIENCE_MS, (isOverdue) => {
      guarded(() => (this._find() ? this.look() : isOverdue && this._client.wait(this._absence())));
      return false;
    });
  }

  private _absence(): Problem {
    return this._client.map()
      ? new Problem("noLayer", { value: quote(this._given) })
      : new Problem("missing", { property: "map" });
  }
}
