// The inline script of embed.html. Where the page's modules do not load, it loads a classic script with the same code.
// That also serves a sandbox without allow-same-origin, in which a module needs CORS.
import { loadDataScript } from "../base/dataScript";
import type { Handle } from "../base/handle";
import { lazy } from "../base/lazy";
import { PATIENCE_MS } from "../base/outage";

/** The script is large. The page tells of a failure much sooner. */
const WHOLE_PATIENCE_MS = 120e3;

const wholeUrl = new URL(document.currentScript!.dataset.whole!, location.href).href;
// Without this script the page has nothing, so not even a 404 ends the attempts.
const whole = lazy(() =>
  loadDataScript(wholeUrl, WHOLE_PATIENCE_MS).catch((cause: unknown) => {
    throw Object.assign(new Error("No clock"), { cause });
  }),
);
let waiting: Handle | undefined;

function tellOf(url: string): void {
  document.querySelector("[role=alert]")!.textContent = `The clock did not load: ${url}`;
}

function fallBack(): void {
  clearTimeout(overdue);
  waiting ??= whole(
    () => {},
    () => document.querySelector("analog-clock") || tellOf(wholeUrl),
  );
}

const overdue = setTimeout(() => {
  tellOf(document.querySelector<HTMLScriptElement>("script[type=module]")!.src);
  fallBack();
}, PATIENCE_MS);

/** A module that throws has loaded too, so only the clock tells that all is well. */
function onModuleEnd({ target }: Event): void {
  if ((target as HTMLScriptElement).type !== "module") return;
  if (!document.querySelector("analog-clock")) return fallBack();
  clearTimeout(overdue);
  waiting?.remove();
}

for (const type of ["load", "error"]) document.addEventListener(type, onModuleEnd, true);
