import { findCopies } from "./copies.mjs";
import { canRun } from "./hosts.mjs";
import { serve } from "./serve.mjs";
import { hostPageSite } from "./site.mjs";

const DEFAULT_PORT = 8080;

function readPort(setting = "") {
  const text = setting.trim();
  if (!text) return DEFAULT_PORT;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Error(`PORT is "${setting}". Use a whole number up to 65535, or 0 for any free port.`);
}

function explain({ code, syscall, port, message }) {
  if (syscall !== "listen") return message;
  const cause = code === "EADDRINUSE" ? "is taken" : `cannot be used (${code})`;
  return `Port ${port} ${cause}. Set PORT to another one, or to 0 for any free port.`;
}

try {
  const { origin } = await serve({ port: readPort(process.env.PORT), ...hostPageSite() });
  console.log(`The clock is on the map at ${origin}/ (Ctrl+C stops the server)`);
  for (const { version } of findCopies().filter((copy) => !canRun(copy)))
    console.warn(`The copy of ArcGIS ${version} is left out, as it has no Dojo. Run npm ci --prefix tests/hosts.`);
} catch (error) {
  console.error(explain(error));
  process.exitCode = 1;
}
