import { text } from "node:stream/consumers";
import FeatureServer from "@koopjs/featureserver";

/** The parameters of a GET or a form's POST. */
export async function readParameters(request, url) {
  const posted = request.method === "POST" ? new URLSearchParams(await text(request)) : [];
  return Object.fromEntries([...url.searchParams, ...posted]);
}

/** Runs one of Koop's handlers, which are written for Express. Like ArcGIS Server, it tells of an error in the body. */
function run(handler, query, collection) {
  let answer;
  const response = { status: () => response, json: (payload) => (answer = payload) };
  try {
    handler({ query: { ...query, f: "json", callback: "" }, body: {} }, response, collection);
    return answer;
  } catch (error) {
    return { error: { code: 400, message: error.message, details: error.details ?? [] } };
  }
}

/** Koop offers PBF too, which 4.x would then ask for. */
export const describeLayer = (collection) => ({
  ...run(FeatureServer.layerInfo, {}, collection),
  supportedQueryFormats: "JSON",
});

export function queryLayer(collection, parameters) {
  const query = { ...parameters };
  // Koop appends the spatial filter with AND, which would bind to the last term of an OR.
  if (query.where?.trim()) query.where = `(${query.where})`;
  // Koop logs a warning for each geometry that names a projection, and none for the same in inSR.
  if (query.inSR) query.geometry = query.geometry?.replace(/,"spatialReference":\{[^{}]*\}/, "");
  // Koop does not apply the layer's limit by itself. Counts and lists of ids have none.
  if (query.returnIdsOnly !== "true" && query.returnCountOnly !== "true") {
    const limit = collection.metadata.maxRecordCount;
    query.resultRecordCount = `${query.resultRecordCount > 0 ? Math.min(query.resultRecordCount, limit) : limit}`;
  }
  return run(FeatureServer.query, query, collection);
}

export const sendJson = (response, answer) =>
  response
    .writeHead(200, { "Content-Type": "application/json; charset=utf-8", "Cache-Control": "no-store" })
    .end(JSON.stringify(answer));
