import { loadEsri } from "./esri";

/** The version of the host's ArcGIS API. */
export async function esriVersion(): Promise<{ major: number; minor: number }> {
  const [{ version }] = await loadEsri<[{ version: string }]>("esri/kernel");
  const [major, minor] = version.split(".").map(Number);
  return { major, minor };
}
