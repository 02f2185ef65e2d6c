import { guarded } from "../base/guarded";
import { removeAll } from "../base/handle";
import { lazy } from "../base/lazy";
import type { Parts } from "../base/Parts";
import { Problem } from "../base/Problems";
import { Retry } from "../base/retry";
import { quote } from "../base/text";
import type { FieldNames } from "./columns/headings";
import { loadPlaces } from "./files/placeFile";
import { parsePlaceList, readPlaceList } from "./files/placeJson";
import type { LayerClient, LayerFollower } from "./layer/LayerFollower";
import type { ReadList } from "./listReading";
import { LoadProgress, type ProgressHost } from "./LoadProgress";
import { Outage, type PlaceList } from "./placeList";
import { withTowns } from "./withTowns";

const layerCode = lazy(() => import("./layer/LayerFollower"));

export interface LoaderHost extends ProgressHost {
  ownerDocument: Document;
  fields: FieldNames | null;
  encoding: string;
  layer: object | string | null;
  map: object | null;
  _parts: Parts;
  _set(name: "url", url: string): void;
  _set(name: "layer", layer: null): void;
  _report(topic: string, problem: Problem | undefined): void;
  _showList(list: PlaceList): boolean;
  _refuseList(problem: Problem): void;
}

/** Where a list comes from. */
interface Source {
  kind: "places" | "file" | "url" | "layer";
  /** What the board's `url` is for this list. */
  url?: string;
  readAgain(): void;
}

interface Attempt {
  retry?: Retry;
  /** A list that is on show already keeps its cards. */
  isRepeat?: boolean;
  /** Nobody waits for it, so the board does not look busy. */
  isQuiet?: boolean;
}

/** The same for two lists that look the same. */
const contentOf = ({ places, faults, notes, columns }: PlaceList): string =>
  JSON.stringify([places, faults, notes, columns]);

/** Brings a board its list: from code, a file or a layer. The newest list wins, and `url` follows the one on show. */
export class ListLoader {
  /** The list that was last given, also one that was refused. */
  private _given?: Source;
  private _shown?: Source;
  /** The list that is loading, or waits for its next attempt. */
  private _pending?: Source;
  /** What was last loaded, while the board shows and tells nothing else. */
  private _content?: string;
  private _follower?: LayerFollower;

  constructor(private _host: LoaderHost) {}

  /** Reads the list that was last given once more. */
  readAgain(): void {
    this._given?.readAgain();
  }

  /** Reads a list that was given in code, at once. Only rows that wait for their towns come later. */
  read(given: unknown): void {
    const { _host: host } = this;
    const source: Source = (this._given = { kind: "places", readAgain: () => this.read(given) });
    // A layer goes on until another list has taken its place.
    if (!host._parts.has("layer")) host._parts.stop("retry");
    this._content = undefined;
    const list = this._parse(given);
    if (list instanceof Problem) return host._refuseList(list);
    const waits = !!list.townRows?.length;
    const isUsable = list.places.length > 0 || (!list.faults.length && !waits);
    if (isUsable || waits) {
      this._stopAll();
      if (isUsable) this._shown = source;
      else this._forgetShown("url");
      if (waits && isUsable) this._content = contentOf(list);
      if (waits) void this._load(source, async ({ complete }) => complete(list), { isRepeat: true });
      this._publish(source);
    }
    // A watcher may have given the next list.
    if (this._given === source && (isUsable || list.faults.length)) host._showList(list);
  }

  /** Resolves to whether the board now shows this list. After an outage it tries again, until there is another list. */
  load(from: string | Blob): Promise<boolean> {
    const readAgain = (): void => void this.load(from);
    const source: Source =
      typeof from === "string" ? { kind: "url", url: from, readAgain } : { kind: "file", readAgain };
    this._given = source;
    this._stopAll();
    const loading = this._load(source, (options) => loadPlaces(from, this._host.ownerDocument.baseURI, options));
    guarded(() => this._publish(source));
    return loading;
  }

  /** Follows the board's `layer`. Without one, the cards stay as they are. */
  useLayer(): void {
    const { _host: host } = this;
    const { layer } = host;
    if (!layer) return this._forgetLayer();
    const source: Source = (this._given = { kind: "layer", readAgain: () => this.useLayer() });
    const client = this._layerClient(source);
    this._stopAll();
    this._forgetShown("url");
    host._parts.restart("layer", () =>
      layerCode(
        ({ LayerFollower }) => (this._follower = new LayerFollower(layer, client)),
        () => client.wait(new Problem("cannotLoad", { property: "FeatureServer" })),
      ),
    );
    this._publish(source);
  }

  /** Follows the board's `map`, in which a layer may be named by its id. */
  followMap(): void {
    this._follower?.look();
  }

  /** Stops the load of a URL or a file, and empties `url`. */
  forgetUrl(): void {
    const { _pending: pending } = this;
    const isStopped = pending?.kind === "url" || pending?.kind === "file";
    if (isStopped) this._stopLoad();
    this._forgetShown("url");
    if (this._given?.kind === "url" || (isStopped && this._given === pending)) this._given = this._shown;
    this._host._set("url", "");
  }

  private _forgetLayer(): void {
    if (!this._host._parts.has("layer")) return;
    this._stopAll();
    this._forgetShown("layer");
    if (this._given?.kind === "layer") this._given = this._shown;
    this._host._report("list", undefined);
  }

  /** The cards of such a source stay, but nothing brings the source back. */
  private _forgetShown(kind: Source["kind"]): void {
    if (this._shown?.kind === kind) this._shown = undefined;
  }

  private _stopLoad(): void {
    this._pending = undefined;
    this._host._parts.stop("load");
    this._host._parts.stop("retry");
  }

  private _stopAll(): void {
    this._stopLoad();
    this._follower = undefined;
    this._host._parts.stop("layer");
    this._forgetShown("layer");
  }

  /** Has `url` and `layer` tell of the newest list. A watcher of the one may give another list. */
  private _publish(source: Source): void {
    if (this._given === source && source.kind !== "layer") this._host._set("layer", null);
    if (this._given === source) this._host._set("url", source.url ?? "");
  }

  private _parse(given: unknown): PlaceList | Problem {
    const { ownerDocument, fields, _locale: locale } = this._host;
    const source = typeof given === "string" || Array.isArray(given) ? "places" : quote(given);
    const context = { baseUrl: ownerDocument.baseURI, source, fields: fields ?? undefined, locale };
    try {
      return typeof given === "string" ? parsePlaceList(given, context) : readPlaceList(given, context);
    } catch (problem) {
      if (problem instanceof Problem) return problem;
      throw problem;
    }
  }

  private _layerClient(source: Source): LayerClient {
    const { _host: host } = this;
    const retry = new Retry();
    return {
      pageUrl: host.ownerDocument.baseURI,
      map: () => host.map || null,
      load: (read, isQuiet) => void this._load(source, read, { retry, isRepeat: true, isQuiet }),
      wait: (problem) => {
        this._stopLoad();
        if (problem) host._refuseList(problem);
      },
    };
  }

  /** Places that need no town are worth showing without the others. */
  private async _complete(list: PlaceList): Promise<PlaceList> {
    if (!list.townRows?.length) return list;
    try {
      return await withTowns(list);
    } catch (problem) {
      if (problem instanceof Problem && list.places.length) return { ...list, remark: problem };
      throw problem;
    }
  }

  private async _load(source: Source, read: ReadList, attempt: Attempt = {}): Promise<boolean> {
    const { _host: host } = this;
    const { _parts: parts } = host;
    const { retry = new Retry(), isRepeat = false, isQuiet } = attempt;
    const controller = new AbortController();
    let progress: LoadProgress | undefined;
    this._stopLoad();
    this._pending = source;
    parts.restart("load", () => {
      if (!isQuiet) progress = new LoadProgress(host);
      return removeAll(progress, { remove: () => controller.abort() });
    });
    const result = await read({
      fields: host.fields ?? undefined,
      encoding: host.encoding,
      locale: host._locale,
      signal: controller.signal,
      onProgress: (amount, announced) => progress?.update(amount, announced),
      complete: (list) => this._complete(list),
    }).catch((problem: Problem) => problem);
    if (controller.signal.aborted) return false;
    parts.stop("load");
    const problem = result instanceof Problem ? result : result.remark;
    if (problem instanceof Outage) {
      const again = (): void => {
        void this._load(source, read, { retry, isRepeat: true, isQuiet });
        guarded(() => host._set("url", source.url ?? ""));
      };
      retry.failed(problem);
      parts.restart("retry", () => retry.next(again));
    } else {
      retry.succeeded();
      this._pending = undefined;
    }
    let isShown = false;
    guarded(() => {
      if (result instanceof Problem) this._refuse(result);
      else isShown = this._show(source, result, isRepeat);
      // A watcher may have started the next load.
      if (!isShown && !parts.has("load")) host._set("url", this._shown?.url ?? "");
    });
    return isShown;
  }

  private _refuse(problem: Problem): void {
    if (!(problem instanceof Outage)) this._content = undefined;
    this._host._refuseList(problem);
  }

  private _show(source: Source, list: PlaceList, isRepeat: boolean): boolean {
    const content = contentOf(list);
    const isKnown = isRepeat && content === this._content;
    const isUsable = list.places.length > 0 || !list.faults.length;
    // This comes first, as the board's watchers may give the next list.
    this._content = isUsable ? content : undefined;
    if (isUsable) this._shown = source;
    if (!isKnown) return this._host._showList(list);
    this._host._report("list", list.remark);
    return true;
  }
}
