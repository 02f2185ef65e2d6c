// The zips that users install from.
define(["../controls"], function ({ element }) {
  const ZIPS = {
    "3x": ["ArcGIS API for JavaScript 3.x", "The clock and its companions, as dijits."],
    elements: ["Any page, and Dashboards", "The custom elements, and the page to embed."],
    "web-appbuilder": ["Web AppBuilder", "Four widgets for the Developer Edition."],
    "experience-builder": ["Experience Builder", "Two widgets for the Developer Edition and for Enterprise."],
  };

  const PATIENCE_MS = 15e3;

  async function loadIndex() {
    const response = await fetch("release/index.json", { cache: "no-store", signal: AbortSignal.timeout(PATIENCE_MS) });
    const index = await response.json();
    if (!response.ok || !index.zips) throw new Error(`No list of zips (HTTP ${response.status})`);
    return index;
  }

  /** Says that the list is missing, and asks again until it has come. */
  async function keepLoadingIndex(node) {
    const alert = node.appendChild(element("p", { role: "alert" }));
    const button = element("button", { type: "button", className: "page-button" }, "Try again");
    for (let pauseMs = 2e3; ; pauseMs = Math.min(2 * pauseMs, 60e3)) {
      const index = await loadIndex().catch(() => {});
      if (index) {
        alert.remove();
        return index;
      }
      if (!alert.firstChild) alert.append("The list of downloads did not load. ", button);
      await new Promise((resolve) => {
        button.onclick = resolve;
        setTimeout(resolve, pauseMs);
      });
    }
  }

  return async function downloads(demo, node) {
    const { zips, checksums } = await keepLoadingIndex(node);
    const items = Object.entries(ZIPS).map(([kind, [title, text]]) =>
      element(
        "li",
        {},
        element("strong", {}, title),
        element("span", {}, text),
        zips[kind]
          ? element("a", { href: zips[kind], download: "" }, zips[kind].split("/").pop())
          : element("span", {}, "This one is not built yet. Run npm run build, and reload."),
      ),
    );
    node.append(
      element(
        "div",
        { className: "page-downloads", lang: "en", dir: "ltr" },
        element("p", {}, "Each zip has a one-page guide and its licences."),
        element("ul", {}, ...items),
        element("a", { href: checksums, download: "" }, "Checksums"),
      ),
    );
  };
});
