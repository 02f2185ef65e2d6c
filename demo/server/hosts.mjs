/**
 * A host is one way to get Dojo and, perhaps, an ArcGIS API into a page:
 * `loader` is the script to load, `config` goes into `dojoConfig`, `styles` are stylesheet URLs,
 * and `folders` maps URL prefixes to the folders that a server must offer for it.
 */
import { existsSync } from "node:fs";

/** The install with Dojo 1.10 and dojox. */
export const OTHER_HOSTS = "tests/hosts/node_modules";
export const hasOtherHosts = existsSync(new URL(`../../${OTHER_HOSTS}`, import.meta.url));

/** Whether a copy from `findCopies()` has all that it needs. A bare one draws with dojox. */
export const canRun = ({ built }) => built || hasOtherHosts;

/** npm's Dojo, with the ArcGIS package in `esriFolder` if one is given. */
function onNpmDojo(name, suffix, esriFolder) {
  const folders = {};
  const packages = [];
  // Only ArcGIS 3.x uses dojox, and its maps draw with the newest one on either Dojo.
  const installedAs = { dojo: `dojo${suffix}`, dijit: `dijit${suffix}`, dojox: "dojox" };
  for (const [packageName, folder] of Object.entries(installedAs)) {
    const location = `/lib/${folder}`;
    folders[location] = `${["dojo", "dijit"].includes(folder) ? "node_modules" : OTHER_HOSTS}/${folder}`;
    packages.push({ name: packageName, location });
  }
  if (esriFolder) {
    folders[`/lib/${name}`] = esriFolder;
    packages.push({ name: "esri", location: `/lib/${name}` });
  }
  const claro = `/lib/dijit${suffix}/themes/claro/claro.css`;
  return { name, loader: `/lib/dojo${suffix}/dojo.js`, config: { packages }, styles: [claro], folders };
}

export const plainDojo = [onNpmDojo("dojo-1.17", ""), ...(hasOtherHosts ? [onNpmDojo("dojo-1.10", "-1.10")] : [])];

/** A 4.x API from npm, installed in `folder`. */
export function arcgis4From(version, folder) {
  const host = onNpmDojo(`arcgis-${version}`, "", folder);
  const assetsPath = `/lib/${host.name}/assets`;
  return { ...host, version, assetsPath, styles: [...host.styles, `${assetsPath}/esri/themes/light/main.css`] };
}

export const arcgis4 = arcgis4From("4.31", "node_modules/arcgis-js-api");

/** The host for a copy from `findCopies()`. */
export function arcgis3({ version, built, folder, url }) {
  const name = `arcgis-${version}`;
  const root = url ?? `/lib/${name}`;
  if (!built) {
    // The oldest copies run on the Dojo they shipped with.
    const host = onNpmDojo(name, Number(version.slice(2)) <= 16 ? "-1.10" : "", folder);
    return { ...host, version, styles: [...host.styles, `${root}/css/esri.css`] };
  }
  return {
    name,
    version,
    loader: `${root}/init.js`,
    // A built copy has its first owner's address baked in.
    config: { baseUrl: `${root}/dojo` },
    styles: [`${root}/dijit/themes/claro/claro.css`, `${root}/esri/css/esri.css`],
    folders: url ? {} : { [root]: folder },
  };
}
