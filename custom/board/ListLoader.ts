import { guarded } from "../base/guarded";
import { removeAll } from "../base/handle";
import type { Parts } from "../base/Parts";
import { Problem } from "../base/Problems";
import { Retry } from "../base/retry";
import { quote } from "../base/text";
import type { FieldNames } from "./columns/headings";
import { LoadProgress, type ProgressHost } from "./LoadProgress";
import { loadPlaces } from "./files/placeFile";
import { parsePlaceList, readPlaceList } from "./files/placeJson";
import { Outage, type PlaceList } from "./placeList";

export interface LoaderHost extends ProgressHost {
  ownerDocument: Document;
  fields: FieldNames | null;
  encoding: string;
  _parts: Parts;
  _set(name: "url", url: string): void;
  _showList(list: PlaceList): boolean;
  _refuseList(problem: Problem): void;
}

/** Brings a board its list, from code or from a file. The newest list wins, and `url` follows the one on show. */
export class ListLoader {
  /** Reads the list that was last given once more, also one that was refused. */
  readAgain?: () => void;
  private _goodUrl = "";

  constructor(private _host: LoaderHost) {}

  /** Reads a list that was given in code, at once. */
  read(given: unknown): void {
    const { _host: host } = this;
    this.readAgain = () => this.read(given);
    host._parts.stop("retry");
    const source = typeof given === "string" || Array.isArray(given) ? "places" : quote(given);
    const context = { baseUrl: host.ownerDocument.baseURI, source, fields: host.fields ?? undefined };
    try {
      const list = typeof given === "string" ? parsePlaceList(given, context) : readPlaceList(given, context);
      if (list.places.length || !list.faults.length) this.forgetUrl();
      host._showList(list);
    } catch (problem) {
      if (!(problem instanceof Problem)) throw problem;
      host._refuseList(problem);
    }
  }

  /** Resolves to whether the board now shows this list. After an outage it tries again, until there is another list. */
  load(source: string | Blob, retry = new Retry()): Promise<boolean> {
    const { _host: host } = this;
    const { _parts: parts } = host;
    const controller = new AbortController();
    const url = typeof source === "string" ? source : "";
    let progress: LoadProgress | undefined;
    this.readAgain = () => void this.load(source);
    parts.stop("retry");
    parts.restart("load", () => {
      progress = new LoadProgress(host);
      return removeAll(progress, { remove: () => controller.abort() });
    });
    guarded(() => host._set("url", url));
    return loadPlaces(source, host.ownerDocument.baseURI, {
      fields: host.fields ?? undefined,
      encoding: host.encoding,
      locale: host._locale,
      signal: controller.signal,
      onProgress: (bytes, announced) => progress?.update(bytes, announced),
    })
      .catch((problem: Problem) => problem)
      .then((result) => {
        if (controller.signal.aborted) return false;
        parts.stop("load");
        if (result instanceof Outage) {
          retry.failed();
          parts.restart("retry", () => retry.next(() => void this.load(source, retry)));
        }
        let shown = false;
        guarded(() => {
          if (result instanceof Problem) host._refuseList(result);
          else shown = host._showList(result);
          // A watcher may have started the next load.
          if (shown) this._goodUrl = url;
          else if (!parts.has("load")) host._set("url", this._goodUrl);
        });
        return shown;
      });
  }

  /** Follows the board's `layer`. */
  useLayer(): void {}

  /** Follows the board's `map`. */
  followMap(): void {}

  /** Stops any load, and empties `url`. */
  forgetUrl(): void {
    this._host._parts.stop("load");
    this._host._parts.stop("retry");
    this._goodUrl = "";
    this._host._set("url", "");
  }
}
