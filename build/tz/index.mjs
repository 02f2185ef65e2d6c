import { writeGenerated } from "../generated.mjs";
import { tabulate } from "./changes.mjs";
import { installedRelease, recordRelease } from "./releases.mjs";

/** Writes the table of recent changes in the tz database, for the release that is installed. */
export async function writeZoneChanges() {
  const release = installedRelease();
  await writeGenerated("zoneChanges", tabulate(recordRelease(release), release.zones));
}
