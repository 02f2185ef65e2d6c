// A layer that a test fills and breaks: /live/rest/services/<key>/FeatureServer/0.
// A POST to /liveControl/<key> merges its JSON into the layer's state, and answers with the requests so far.
//   rows    attributes, with `at` as [longitude, latitude]       fields   Koop's, beside OBJECTID
//   isTable has no geometry                                       token    all requests need it
//   fault   an answer for all requests, inside HTTP 200           isHeld   queries wait
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { describeLayer, queryLayer, readParameters, sendJson } from "../../demo/server/geoservices.mjs";
import { reply } from "../../demo/server/serve.mjs";
import "../area/featureLayers.mjs";
import { routes } from "../support/site.mjs";

const states = {};

routes["/liveControl/*"] = async (request, response, url) => {
  const state = (states[url.pathname.split("/").at(-1)] ??= { requests: [] });
  sendJson(response, Object.assign(state, JSON.parse(await text(request))).requests);
};

const collectionOf = ({ rows, fields = [{ name: "NAME", type: "String" }], displayField, isTable }) => ({
  type: "FeatureCollection",
  features: rows.map(({ at = [0, 0], ...properties }, index) => ({
    type: "Feature",
    geometry: isTable ? null : { type: "Point", coordinates: at },
    properties: { OBJECTID: index + 1, ...properties },
  })),
  metadata: {
    name: "Offices",
    idField: "OBJECTID",
    displayField,
    maxRecordCount: 1000,
    ...(!isTable && { geometryType: "Point" }),
    fields: [{ name: "OBJECTID", type: "Integer" }, ...fields],
  },
});

routes["/live/offices.csv"] = reply("text/csv", "name,longitude,latitude\nOslo,10.75,59.91\nLima,-77.03,-12.04");

const SERVER_INFO = {
  currentVersion: 10.81,
  authInfo: { isTokenBasedSecurity: true, tokenServicesUrl: "/live/tokens/" },
};
const MAP_SERVICE = {
  currentVersion: 10.81,
  capabilities: "Map,Query",
  supportsDynamicLayers: true,
  layers: [{ id: 0, name: "Offices", parentLayerId: -1, subLayerIds: null, defaultVisibility: true }],
};

routes["/live/rest/*"] = async (request, response, url) => {
  const [, key, operation] = /services\/([^/]+)\/\w+Server\/0(\/query)?$/.exec(url.pathname) ?? [];
  const state = states[key];
  if (!state) return sendJson(response, url.pathname.includes("MapServer") ? MAP_SERVICE : SERVER_INFO);
  const parameters = await readParameters(request, url);
  const collection = collectionOf(state);
  state.requests.push(parameters);
  if (typeof state.fault === "string") return response.writeHead(200, { "Content-Type": "text/html" }).end(state.fault);
  if (state.fault) return sendJson(response, state.fault);
  if (state.token && parameters.token !== state.token)
    return sendJson(response, { error: { code: 499, message: "Token Required", details: [] } });
  // As ArcGIS Online does for a public layer.
  const headers = { "Content-Type": "application/json", "Cache-Control": "max-age=3600" };
  const send = (answer) => response.writeHead(200, headers).end(JSON.stringify(answer));
  if (!operation) return send(describeLayer(collection));
  while (state.isHeld && !response.destroyed) await pause(20);
  return send(queryLayer(collection, parameters));
};
