// Its source, as its built files define a global.
import { init } from "browser-geo-tz/src/find";
import type { Handle } from "../base/handle";
import { fetchWithin } from "../base/http";
import { memo } from "../base/memo";
import { checkFileResponse, LastingError } from "../base/outage";
import { Retry } from "../base/retry";
import type { LonLat } from "./position";

/** The smaller sets merge zones that keep the same time, and would put Nairobi on Arabian time. */
const FILES = "timezones.geojson";
const PATIENCE_MS = 30e3;
const MOST_CELLS = 500;

/** Keeps the answer for each key. A failure is kept only for a while, so that a moving pointer does not hammer the server. */
function requestCache<Value>(retry: Retry): (key: number, load: () => Promise<Value>) => Promise<Value> {
  const answers = new Map<number, Promise<Value>>();
  return (key, load) => {
    const known = answers.get(key);
    if (known) return known;
    if (retry.paused) return Promise.reject(new Error("The zone data failed just now."));
    if (answers.size >= MOST_CELLS) answers.delete(answers.keys().next().value!);
    const answer = load();
    answers.set(key, answer);
    answer.then(
      () => retry.succeeded(),
      (error) => {
        answers.delete(key);
        retry.failed(error);
      },
    );
    return answer;
  };
}

const retryFor = memo<[folder: string], Retry>(() => new Retry());

const finderFor = memo((folder: string) => {
  const [, path, query] = /^([^?]*?)\/*(\?.*)?$/s.exec(folder)!;
  /** The files whose last request has failed. The browser's cache may hold the wrong answer. */
  const failed = new Set<string>();
  async function get<Result>(
    extension: string,
    headers: HeadersInit,
    read: (response: Response) => Promise<Result>,
  ): Promise<Result> {
    // The address stays as it is, as it may be signed.
    const url = `${path}/${FILES}.${extension}${query ?? ""}`;
    const cache = failed.delete(extension) ? "reload" : "default";
    try {
      return await fetchWithin(PATIENCE_MS, url, { headers, cache }, (response) => {
        checkFileResponse(response);
        return read(response);
      });
    } catch (error) {
      failed.add(extension);
      throw error;
    }
  }
  const indexes = requestCache<unknown>(retryFor(folder));
  const cells = requestCache<ArrayBuffer>(retryFor(folder));
  /** From a server that ignores ranges. */
  let wholeFile: ArrayBuffer | undefined;

  async function readCell(start: number, end: number): Promise<ArrayBuffer> {
    const part =
      !wholeFile &&
      (await get("geo.dat", { Range: `bytes=${start}-${end}` }, async (response) => {
        const bytes = await response.arrayBuffer();
        if (response.status === 206) return bytes;
        if (bytes.byteLength > end) wholeFile = bytes;
        return false;
      }));
    const cell = part || wholeFile?.slice(start, end + 1);
    if (cell?.byteLength !== end - start + 1) throw new LastingError("The zone data is cut short.");
    return cell;
  }

  return init(
    (start, end) => cells(start, () => readCell(start, end)),
    () => indexes(0, () => get("index.json", {}, (response) => response.json())),
  );
});

/**
 * Calls `use` with the zone at a position, from geo-tz's files in `folder`. Where zones overlap, it names each.
 * Until then, each failure calls `use` without a zone.
 */
export function keepFindingExactZone(folder: string, position: LonLat, use: (zone?: string) => void): Handle {
  const retry = retryFor(folder);
  let wanted = true;
  let nextAttempt: Handle | undefined;
  async function attempt(): Promise<void> {
    const zones = await finderFor(folder)
      .find(position[1], position[0])
      .catch(() => []);
    // On a meridian between two nautical zones, geo-tz gives both.
    const zone = zones[0]?.startsWith("Etc/") ? zones[0] : zones.join(" ");
    if (!wanted) return;
    if (!zone) nextAttempt = retry.next(attempt);
    use(zone);
  }
  void attempt();
  return {
    remove() {
      wanted = false;
      nextAttempt?.remove();
    },
  };
}
