import type { Failure } from "./faults";
import type { LayerJson } from "./layer";
import type { Page, Parameters } from "./paging";

export interface Answers {
  layer: LayerJson | null;
  features: Page;
  ids: (number | string)[] | null | undefined;
  count: number;
}

/** Asks a layer through the host's API, so that the app's proxy, interceptors and sign-in apply. */
export interface Requests {
  /** The app's own limit for a request. */
  timeoutMs: number;
  send(
    kind: keyof Answers,
    url: string,
    parameters: Parameters,
    signal: AbortSignal,
    timeoutMs: number,
  ): Promise<unknown>;
  /** Reads an error of `send`. */
  explain(error: unknown): Failure;
}
