// The buttons, the status line and the progress bar above the table.
import { setText } from "../base/dom";
import type { MessageKey, Say } from "../base/Problems";
import { numberFormat } from "../time/format";
import type { QueryFault } from "../map/features/types";
import type { TimeFilter } from "./timeFilter";
import type { QueryProgress, QueryResult } from "./types";

type ButtonName = `${"draw" | "extent" | "clear" | "cancel" | "retry" | "download"}Button`;

/** The attach points of `templates/AreaQuery.html`. */
export interface ControlNodes extends Record<ButtonName, HTMLButtonElement> {
  domNode: HTMLElement;
  statusNode: HTMLElement;
  timeNoteNode: HTMLElement;
  resultsNode: HTMLElement;
  progressNode: HTMLProgressElement;
}

/** Where a query stands. */
export interface QueryState {
  hasMap: boolean;
  hasArea: boolean;
  hasError: boolean;
  drawing: boolean;
  loading: boolean;
  progress?: QueryProgress;
  /** While `loading`, it is that of an earlier time of the map. */
  result?: QueryResult;
  timeNote?: TimeFilter["note"];
  fault?: QueryFault;
}

/** The key of what the status line says, or "". A fault and a shortfall have messages of their own. */
function statusOf({ drawing, loading, hasArea, result, fault }: QueryState): MessageKey<"AreaQuery"> | "" {
  if (drawing) return "drawing";
  if (loading) return "loading";
  if (result?.shortfall) return "count";
  if (result?.truncated) return "truncated";
  if (result) return result.rows.length ? "count" : "none";
  if (fault) return "";
  return hasArea ? "cancelled" : "hint";
}

function canRetry({ loading, hasArea, result, fault }: QueryState): boolean {
  if (loading) return false;
  if (fault) return fault.retry;
  return result ? !!result.shortfall : hasArea;
}

export function showControls(
  nodes: ControlNodes,
  state: QueryState,
  say: Say<MessageKey<"AreaQuery">>,
  locale: string,
): void {
  const { domNode, statusNode, progressNode, drawButton, cancelButton, retryButton } = nodes;
  const { drawing, loading, progress, result } = state;
  const focused = domNode.ownerDocument.activeElement as HTMLElement | null;

  const key = statusOf(state);
  const status = key && say(key, { count: numberFormat(locale).format(result?.rows.length ?? 0) });
  // A screen reader would repeat the same words.
  setText(statusNode, status);
  setText(nodes.timeNoteNode, state.timeNote ? say(state.timeNote) : "");
  nodes.resultsNode.setAttribute("aria-busy", `${loading}`);
  progressNode.hidden = cancelButton.hidden = !loading;
  if (progress?.total) progressNode.value = progress.loaded / progress.total;
  else progressNode.removeAttribute("value");

  drawButton.setAttribute("aria-pressed", `${drawing}`);
  drawButton.disabled = nodes.extentButton.disabled = !state.hasMap;
  nodes.clearButton.setAttribute("aria-disabled", `${!state.hasArea && !drawing && !state.hasError}`);
  retryButton.hidden = !canRetry(state);
  nodes.downloadButton.hidden = loading || !result?.rows.length;
  if (focused?.hidden && domNode.contains(focused))
    [cancelButton, retryButton, drawButton].find(({ hidden }) => !hidden)!.focus();
}
