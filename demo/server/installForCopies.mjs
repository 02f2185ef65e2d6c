// Runs before `npm start` and `npm test`. Only a machine with a bare copy of ArcGIS 3.x needs dojox, which is heavy.
import { execSync } from "node:child_process";
import { findCopies } from "./copies.mjs";
import { canRun } from "./hosts.mjs";

try {
  if (!findCopies().every(canRun)) execSync("npm ci --prefix tests/hosts --ignore-scripts", { stdio: "inherit" });
} catch {
  // The command that follows explains a bad ARCGIS_API, and names a copy that it has to leave out.
}
