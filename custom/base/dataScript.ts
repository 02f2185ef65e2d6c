/**
 * Runs a script that says `document.currentScript.data = "…"`, and gives that text. Like a module, it needs no CORS
 * and no `connect-src`. Unlike one, it fails without troubling the app's loader, and nothing keeps it afterwards.
 */
export function loadDataScript(url: string, limitMs: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const script: HTMLScriptElement & { data?: string } = document.createElement("script");
    script.src = url;
    const timer = setTimeout(finish, limitMs);
    function finish(): void {
      clearTimeout(timer);
      if (script.data) resolve(script.data);
      else reject(new Error(`No data in ${url}`));
    }
    script.onload = script.onerror = finish;
    // Outside the document, the script's `error` event does not pass the window.
    document.head.appendChild(script).remove();
  });
}
