import { allHosts, routes } from "../support/site.mjs";
import { sendJson } from "../../demo/server/geoservices.mjs";
import "./incidents.mjs";

// Esri's table needs a dgrid that npm lacks. A built copy of the API has one, which the other copies can borrow.
routes["/dgrid-root"] = (request, response) =>
  sendJson(
    response,
    allHosts.find(({ loader }) => loader.endsWith("/init.js"))?.loader.replace("/init.js", "") ?? null,
  );
