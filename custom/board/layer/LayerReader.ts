import { guarded } from "../../base/guarded";
import type { Handle } from "../../base/handle";
import { Parts } from "../../base/Parts";
import { Problem } from "../../base/Problems";
import { quote } from "../../base/text";
import type { AppLayer, Contents } from "../../map/features/AppLayer";
import { loadRequests } from "../../map/features/ask";
import { toFault } from "../../map/features/faults";
import { type LayerAddress, readAddress } from "../../map/features/layer";
import { readAll } from "../../map/features/readAll";
import { loadSignIn, type SignIn } from "../../map/features/signIn";
import { QueryFault } from "../../map/features/types";
import type { ReadList } from "../listReading";
import { MAX_PLACES, Outage } from "../placeList";
import { listOf } from "./layerList";
import { isSignInFault, layerProblem } from "./layerProblems";

type Options = Parameters<ReadList>[0];

export interface ReaderClient {
  /** Pictures are relative to this. */
  pageUrl: string;
  /** Overtakes any reading that is under way. The board does not look busy with a quiet one. */
  load(read: ReadList, isQuiet: boolean): void;
}

/** Changes come in bursts, such as one for each graphic that is added. */
const GATHERING_MS = 200;

/** Has one layer read, and read again whenever it may have changed. */
export class LayerReader implements Handle {
  private _parts = new Parts();
  private _layer?: AppLayer;
  /** The reading that is under way. */
  private _reading?: AbortSignal;
  /** The layer has refreshed since that reading began. */
  private _isStale = false;
  /** The address that was last asked, as text. */
  private _asked?: string;
  /** The token that the app last gave with the address. A new one is worth a try after a refusal. */
  private _token?: string;
  /** Set from a refused sign-in until the next good answer. */
  private _signIn?: SignIn;

  /** `_given` is one of the app's layers, or a URL. */
  constructor(
    private _given: AppLayer | string,
    private _client: ReaderClient,
  ) {
    const layer = (this._layer = typeof _given === "string" ? undefined : _given);
    this._parts.restart("watch", () =>
      layer?.watch(
        () => this._refresh(),
        () => guarded(() => this._takeFilter()),
      ),
    );
    _client.load(this._read, false);
  }

  remove(): void {
    this._parts.destroy();
  }

  private _address(): LayerAddress | undefined {
    return typeof this._given === "string" ? readAddress(this._given) : this._given.address();
  }

  /** An answer for the old filter must not show. */
  private _takeFilter(): void {
    if (!this._asked || this._asked !== JSON.stringify(this._address())) this._client.load(this._read, false);
  }

  /** A reading that is under way gets to its end, or a slow layer that refreshes often would never show. */
  private _refresh(): void {
    if (this._parts.has("refresh")) return;
    this._parts.restart("refresh", () => {
      const timer = setTimeout(() => {
        this._parts.stop("refresh");
        if (this._reading) this._isStale = true;
        else this._client.load(this._read, true);
      }, GATHERING_MS);
      return { remove: () => clearTimeout(timer) };
    });
  }

  private _read: ReadList = async (options) => {
    const { signal } = options;
    this._reading = signal;
    this._isStale = false;
    this._parts.stop("refresh");
    try {
      const contents = await this._contents(options);
      if (!contents || contents.features.length > MAX_PLACES) throw new Problem("tooMany", { limit: MAX_PLACES });
      this._signIn = undefined;
      this._parts.stop("sign-in");
      return await listOf(contents, this._name(contents), this._client.pageUrl, options);
    } catch (error) {
      throw isSignInFault(error) ? await this._refusal(error.values.url) : layerProblem(error, this._name());
    } finally {
      if (this._reading === signal) {
        this._reading = undefined;
        if (this._isStale) this._refresh();
      }
    }
  };

  /** Undefined for a layer with too many features. */
  private async _contents({ signal, onProgress }: Options): Promise<Contents | undefined> {
    // A layer that is loading may have a sign-in dialog open.
    const { error } = (await this._layer?.settled()) ?? {};
    if (signal.aborted) return undefined;
    const address = this._address();
    const isFirst = !this._asked;
    this._asked = JSON.stringify(address);
    if (!address) return error ? Promise.reject(error) : this._layer!.contents(signal);
    const { url } = address;
    const { token } = address.parameters;
    // A layer never recovers from a failed load. Its service may, so only a refused sign-in keeps us from asking.
    if (isFirst && error && isSignInFault(toFault((await loadRequests()).explain(error), url, 0, true))) {
      this._token = token;
      await this._awaitSignIn();
    }
    if (token === this._token && (await this._signIn?.wouldAsk(url)))
      throw new QueryFault("signInRefused", { url }, true);
    this._token = token;
    return readAll(address, {
      maxFeatures: MAX_PLACES,
      signal,
      onProgress: ({ loaded, total = 0 }) => onProgress?.(loaded, total),
    });
  }

  /** While nobody is signed in, each new attempt only looks whether that has changed. Otherwise waiting does not help. */
  private async _refusal(url: string): Promise<Problem> {
    const signIn = await this._awaitSignIn();
    return new ((await signIn.wouldAsk(url)) ? Outage : Problem)("signInRefused", { value: url });
  }

  private async _awaitSignIn(): Promise<SignIn> {
    const signIn = (this._signIn ??= await loadSignIn());
    this._parts.restart("sign-in", () => signIn.onSignIn(() => this._refresh()));
    return signIn;
  }

  /** A URL's query can hold a token, which does not belong on the screen. */
  private _name(contents?: Contents): string {
    const { _given: given } = this;
    return typeof given === "string"
      ? quote(contents?.json.name ?? "") || given.replace(/\?.*/, "")
      : quote(given.title());
  }
}
