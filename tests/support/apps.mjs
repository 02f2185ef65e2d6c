// Copies of other people's apps, which the suites use where this machine has them.
import { existsSync, readdirSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { arcgis3Hosts, leftToAll } from "./site.mjs";

/**
 * The folders with the file `sign`: the one that `setting` names, else `~/.cache/<name>`, or else those within either.
 * `missing` is the reason for skipping where there is none.
 */
export function findApps(setting, name, sign) {
  if (leftToAll) return { homes: [], missing: leftToAll };
  const home = path.resolve(process.env[setting] || path.join(os.homedir(), ".cache", name));
  const within = existsSync(home)
    ? readdirSync(home)
        .sort()
        .map((entry) => path.join(home, entry))
    : [];
  const homes = [home, ...within].filter((folder) => existsSync(path.join(folder, sign)));
  return { homes, missing: `no copy with ${sign}: set ${setting} or fill ~/.cache/${name}/` };
}

export const findCmv = () => findApps("CMV_HOME", "cmv", "viewer/js/viewer/_WidgetsMixin.js");
export const findWebAppBuilder = () => findApps("WAB_HOME", "web-appbuilder", "client/stemapp/jimu.js/main.js");

/** These apps need the API as the CDN serves it. */
export const builtArcgis3 = arcgis3Hosts.find(({ loader }) => loader.startsWith("/") && loader.endsWith("init.js"));
export const NO_BUILT_COPY = "no built copy of ArcGIS 3.x: set ARCGIS_API or fill ~/.cache/arcgis-js-api/";

/** SCREENSHOTS names a folder for a picture of each step. */
export const screenshot = (page, name) =>
  process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });

/**
 * Waits until nothing in the page moves or fades. The apps slide their panels by timers as well as by CSS, so this
 * compares the layout from one of the page's own timers to the next. Dials and spinners never rest, and do not count.
 */
export const standstill = (page) =>
  page.evaluate(async () => {
    const layout = () => {
      const endless = document
        .getAnimations()
        .filter(({ effect }) => effect.getComputedTiming().endTime === Infinity)
        .map(({ effect }) => effect.target);
      return [...document.querySelectorAll("div:not(.analogClockDial *)")]
        .filter((node) => !endless.some((spinner) => spinner.contains(node)))
        .map((node) => JSON.stringify(node.getBoundingClientRect()) + getComputedStyle(node).opacity)
        .join();
    };
    for (let last, unchanged = 0; unchanged < 5;) {
      await new Promise((resolve) => setTimeout(requestAnimationFrame, 60, resolve));
      const now = layout();
      unchanged = now === last ? unchanged + 1 : 0;
      last = now;
    }
  });
