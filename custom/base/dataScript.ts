import { watchTimings } from "./http";
import { httpError, isPageType } from "./outage";
import { checkForUpgrade } from "./outdated";
import { distrustCache, requestScript } from "./scriptRequests";
import { trusted } from "./trusted";

/**
 * A web page that runs as a script is a syntax error on the app's window. So where the browser tells the type of a file
 * that it has preloaded, that is looked at first. The script then takes the preloaded file, without a second request.
 */
function preload(address: string): Promise<void> | undefined {
  const link = Object.assign(document.createElement("link"), { rel: "preload", as: "script", href: address });
  if (!("contentType" in PerformanceResourceTiming.prototype && link.relList.supports("preload"))) return undefined;
  const timingOf = watchTimings();
  return new Promise((resolve, reject) => {
    link.onload = link.onerror = (event) => {
      const { responseStatus, contentType } = timingOf(link.href);
      link.remove();
      if (Object(event).type === "load" && !isPageType(contentType)) resolve();
      else reject(httpError(responseStatus));
    };
    document.head.append(link);
  });
}

async function run<Data>(address: string): Promise<Data> {
  await preload(address);
  return new Promise((resolve, reject) => {
    const script: HTMLScriptElement & { data?: Data } = document.createElement("script");
    script.src = trusted().createScriptURL(address);
    const timingOf = watchTimings();
    script.onload = script.onerror = () => {
      const { responseStatus } = timingOf(script.src);
      if (script.data) resolve(script.data);
      else reject(httpError(responseStatus));
    };
    // Outside the document, the script's `error` event does not pass the window.
    document.head.appendChild(script).remove();
  });
}

/**
 * Runs a script that says `document.currentScript.data = …`, and gives that value. Like a module, it needs no CORS
 * and no `connect-src`. Unlike one, it fails without troubling the app's loader, and nothing remembers that it has.
 */
export const loadDataScript = <Data>(url: string, limitMs?: number): Promise<Data> =>
  requestScript(url, run<Data>, limitMs).catch(checkForUpgrade);

/** The data of such a script as the server has it now. */
export function loadNewestData<Data>(url: string, limitMs: number): Promise<Data> {
  distrustCache(url);
  return requestScript(url, run<Data>, limitMs);
}
