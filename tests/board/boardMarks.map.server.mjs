import { routes } from "../support/site.mjs";

/** A server for which it is Sunday, 9 September 2001, from when it is first asked. */
let skewMs;
routes["/marks/time"] = (request, response) => {
  skewMs ??= 1e12 - Date.now();
  response.writeHead(200, { Date: new Date(Date.now() + skewMs).toUTCString(), "Cache-Control": "no-store" }).end();
};
