// Feature layers for tests, served by Koop. Importing this file (from a suite's `.server.mjs`) adds them to the test server.
//
// /arcgis/rest/services/Earthquakes/FeatureServer/0    the host page's layer: place, mag, magType, depth, time
// /layers/<name>/FeatureServer/0                       with OBJECTID, NAME (title), KIND (coded), VALUE and WHEN (time):
//   grid       2,500 points, 50 by 50, 0.1° apart, from 100°E 30°N to 104.9°E 34.9°N
//   many       10,100 points, 101 by 100, 0.1° apart, from the same corner
//   dateline   "East" at 175°, "West" at -175° and "Greenwich" at 0°, all at 10°N
//   cities     Shanghai, Los Angeles, Las Vegas and Kathmandu, all at 1356143707000
//   lines      "Road", near Shanghai; areas: "Park" there, and "Horseshoe", whose middle lies outside it
//   hostile    near Shanghai, with the names in HOSTILE, and negative values
//   dates      near Shanghai: "Full" and "Empty", with DAY, CLOCK and STAMP in the newer field types
//   unknown    the same in an unknown time zone, with the editor tracking field EDITED
//   parcels    "Ürümqi" and "Kashgar", with the integers PARCEL_ID, YEAR_BUILT, ZIP and PRICE, and the doubles APN (whole) and VALUE
//   dense      "Incident 1" to "Incident 6", from 118°W 36°N eastwards, 0.02° and an hour apart from 1356143707000 on
//   lasting    "Past", "Long" and "Endless" there, which last from WHEN to UNTIL
//   wildfires  FIRE_NAME, AREA_, AREA_MEAS and REPORTED, in California
//
// Quirks follow the name after commas, as in /layers/grid,noPaging/FeatureServer/0 or /layers/cities,slow=500/FeatureServer/0:
//   noPaging       says that it cannot page, and refuses to     refusesPaging  says that it can, and refuses to
//   ignoresOffset  always sends the first page                  ignoresIds     takes no notice of objectIds
//   shortPages     sends 300 rows where it promises 1,000
//   error          queries get "The database is busy." inside HTTP 200
//   500            queries get HTTP 500                         hang           queries get no answer
//   drop           queries lose their connection                slow=<ms>      queries wait; 1,000 ms without a number
//   forbidden      all requests get HTTP 403                    html           all requests get a web page
//   token=<text>   all requests need that token
//                  (the API's sign-in knows only URLs like /secured/rest/services/cities,token%3Dabc/FeatureServer/0)
//   timeless       has no time fields of its own                ignoresTime    takes no notice of time, as Koop itself
//   watched=<key>  /layerWatch/<key> lists the times asked for. With ?state=held queries wait, with failing they fail, with open they go on
//   once=<key>     error, 500, hang and slow strike only the first query of this URL; use a new key for each test
import { setTimeout as pause } from "node:timers/promises";
import { earthquakeRoutes } from "../../demo/server/earthquakes.mjs";
import { describeLayer, queryLayer, readParameters, sendJson } from "../../demo/server/geoservices.mjs";
import { routes } from "../support/site.mjs";

export const HOSTILE = [
  '<img src=x onerror="window.hacked=1">',
  "<b>bold</b> &amp; ${NAME} {NAME}",
  "=1+1",
  "@SUM(A1)",
  "-2+3",
  'a "quoted", two-line\nname',
];

const WHEN = 1356143707000;
const HOUR = 3_600_000;
const SHANGHAI = [121.47, 31.23];
const KINDS = {
  type: "codedValue",
  name: "Kind",
  codedValues: [
    { code: 1, name: "Wildfire" },
    { code: 2, name: "Flood" },
  ],
};
const FIELDS = [
  { name: "NAME", alias: "Name", type: "String" },
  { name: "KIND", alias: "Kind", type: "Integer", domain: KINDS },
  { name: "VALUE", alias: "Value", type: "Double" },
  { name: "WHEN", alias: "When", type: "Date" },
];
/** Koop knows none of these types, and passes their values on as text. */
const NEWER_TYPES = {
  DAY: "esriFieldTypeDateOnly",
  CLOCK: "esriFieldTypeTimeOnly",
  STAMP: "esriFieldTypeTimestampOffset",
};

const feature = (type) => (NAME, coordinates, more) => ({
  geometry: { type, coordinates },
  properties: { NAME, KIND: 1, VALUE: 1.5, WHEN, ...more },
});
const [point, line, area] = ["Point", "LineString", "Polygon"].map(feature);

const layer = (features, { fields = FIELDS, ...metadata } = {}) => ({
  type: "FeatureCollection",
  features: features.map(({ geometry, properties }, index) => ({
    type: "Feature",
    geometry,
    properties: { OBJECTID: index + 1, ...properties },
  })),
  metadata: {
    name: "Events",
    idField: "OBJECTID",
    displayField: "NAME",
    maxRecordCount: 1000,
    timeInfo: { startTimeField: "WHEN" },
    fields: [{ name: "OBJECTID", type: "Integer" }, ...fields],
    ...metadata,
  },
});

const grid = (columns, rows) =>
  layer(
    Array.from({ length: columns * rows }, (_, index) =>
      point(`Event ${index + 1}`, [100 + (index % columns) / 10, 30 + Math.floor(index / columns) / 10], {
        KIND: 1 + (index % 2),
        VALUE: index - 10,
        WHEN: WHEN + index * 60_000,
      }),
    ),
  );

const dates = layer(
  [
    point("Full", SHANGHAI, { DAY: "2012-12-22", CLOCK: "23:35:07", STAMP: "2012-12-21T18:35:07-08:00", EDITED: WHEN }),
    point("Empty", [121.3, 31.1], { WHEN: null, DAY: null, CLOCK: null, STAMP: null, EDITED: null }),
  ],
  {
    fields: [
      ...FIELDS,
      ...Object.keys(NEWER_TYPES).map((name) => ({ name, type: "String" })),
      { name: "EDITED", type: "Date" },
    ],
  },
);

const fire = (FIRE_NAME, AREA_, coordinates) => ({
  geometry: { type: "Point", coordinates },
  properties: { FIRE_NAME, AREA_, AREA_MEAS: "ACRES", REPORTED: WHEN },
});

const PARCEL = { PARCEL_ID: 1204567, YEAR_BUILT: 1987, ZIP: 90210, PRICE: 2500, APN: 4302011007 };

const LAYERS = {
  grid: grid(50, 50),
  many: grid(101, 100),
  dateline: layer([point("East", [175, 10]), point("West", [-175, 10]), point("Greenwich", [0, 10])]),
  cities: layer([
    point("Shanghai", SHANGHAI),
    point("Los Angeles", [-118.24, 34.05]),
    point("Las Vegas", [-115.14, 36.17]),
    point("Kathmandu", [85.32, 27.72]),
  ]),
  dense: layer(
    [0, 1, 2, 3, 4, 5].map((n) => point(`Incident ${n + 1}`, [-118 + n / 50, 36], { VALUE: n, WHEN: WHEN + n * HOUR })),
  ),
  lasting: layer(
    [
      point("Past", [-118, 36], { UNTIL: WHEN + HOUR }),
      point("Long", [-117, 36], { UNTIL: WHEN + 9 * HOUR }),
      point("Endless", [-116, 36], { WHEN: WHEN + 2 * HOUR, UNTIL: null }),
    ],
    {
      fields: [...FIELDS, { name: "UNTIL", alias: "Until", type: "Date" }],
      timeInfo: { startTimeField: "WHEN", endTimeField: "UNTIL" },
    },
  ),
  lines: layer([
    line("Road", [
      [121, 31],
      [121.2, 31.2],
      [121.4, 31.2],
    ]),
  ]),
  areas: layer([
    area("Park", [
      [
        [121, 31],
        [121.4, 31],
        [121.4, 31.3],
        [121, 31.3],
        [121, 31],
      ],
    ]),
    area("Horseshoe", [
      [
        [118, 30],
        [120, 30],
        [120, 32],
        [119.6, 32],
        [119.6, 30.4],
        [118.4, 30.4],
        [118.4, 32],
        [118, 32],
        [118, 30],
      ],
    ]),
  ]),
  hostile: layer(HOSTILE.map((name, index) => point(name, [121.47 - index / 10, 31.23], { VALUE: -1.5 - index }))),
  dates,
  unknown: dates,
  parcels: layer(
    [
      point("Ürümqi", [87.62, 43.83], { ...PARCEL, VALUE: 12345.5 }),
      point("Kashgar", [75.99, 39.47], { ...PARCEL, VALUE: 20000 }),
    ],
    {
      fields: [
        ...FIELDS,
        ...Object.keys(PARCEL).map((name) => ({ name, type: name === "APN" ? "Double" : "Integer" })),
      ],
    },
  ),
  wildfires: layer([fire("Sample Ridge", 1200, [-120.5, 38.5]), fire("Sample Creek", 85.5, [-118.6, 34.6])], {
    displayField: "FIRE_NAME",
    timeInfo: { startTimeField: "REPORTED" },
    fields: [
      { name: "FIRE_NAME", alias: "Fire", type: "String" },
      { name: "AREA_", alias: "Area", type: "Double" },
      { name: "AREA_MEAS", alias: "Unit", type: "String" },
      { name: "REPORTED", alias: "Reported", type: "Date" },
    ],
  }),
};

const error = (code, message) => ({ error: { code, message, details: [] } });

function describe(name, quirks) {
  const description = describeLayer(LAYERS[name]);
  return {
    ...description,
    // A 4.x layer draws nothing within an extent that is a line.
    ...(description.extent.ymin === description.extent.ymax && {
      extent: { ...description.extent, ymin: -80, ymax: 80 },
    }),
    fields: description.fields.map((field) => ({ ...field, type: NEWER_TYPES[field.name] ?? field.type })),
    advancedQueryCapabilities: {
      ...description.advancedQueryCapabilities,
      supportsPagination: !quirks.has("noPaging"),
    },
    ...(quirks.has("timeless") && { timeInfo: null }),
    ...(name === "unknown" && { datesInUnknownTimezone: true, editFieldsInfo: { editDateField: "EDITED" } }),
  };
}

/** The features that a server gives for a `time`, of which Koop takes no notice. */
function during({ features, metadata }, time) {
  const { startTimeField, endTimeField = startTimeField } = metadata.timeInfo;
  const [from, to = from] = time.split(",");
  return features.filter(
    ({ properties: { [startTimeField]: start, [endTimeField]: end } }) =>
      (to === "null" || start <= +to) && (from === "null" || (end ?? Infinity) >= +from),
  );
}

function query(name, quirks, parameters) {
  const paged = "resultOffset" in parameters || "resultRecordCount" in parameters;
  if (paged && (quirks.has("noPaging") || quirks.has("refusesPaging")))
    return error(400, "Pagination is not supported.");
  if (name === "unknown" && parameters.timeReferenceUnknownClient !== "true")
    return error(400, "The client must support unknown time zones.");
  if (quirks.has("ignoresOffset")) delete parameters.resultOffset;
  if (quirks.has("ignoresIds")) delete parameters.objectIds;
  const { metadata } = LAYERS[name];
  const features =
    parameters.time && !quirks.has("ignoresTime") ? during(LAYERS[name], parameters.time) : LAYERS[name].features;
  return queryLayer(
    { ...LAYERS[name], features, metadata: { ...metadata, ...(quirks.has("shortPages") && { maxRecordCount: 300 }) } },
    parameters,
  );
}

const struck = new Set();
const watches = {};
const watchOf = (key) => (watches[key] ??= { state: "open", times: [] });

routes["/layerWatch/*"] = (request, response, url) => {
  const watch = watchOf(url.pathname.split("/").at(-1));
  watch.state = url.searchParams.get("state") ?? watch.state;
  sendJson(response, watch.times);
};

Object.assign(routes, earthquakeRoutes);
routes["/layers/*"] = routes["/secured/rest/services/*"] = async (request, response, url) => {
  const [, spec = "", operation] =
    /^\/(?:layers|secured\/rest\/services)\/([^/]+)\/FeatureServer\/0(\/query)?$/.exec(
      decodeURIComponent(url.pathname),
    ) ?? [];
  const [name, ...rest] = spec.split(",");
  const quirks = new Map(rest.map((quirk) => quirk.split("=")));
  const parameters = await readParameters(request, url);
  if (!LAYERS[name]) return sendJson(response, error(400, "Invalid URL"));
  if (quirks.has("forbidden")) return response.writeHead(403).end("Forbidden");
  if (quirks.has("html"))
    return response.writeHead(200, { "Content-Type": "text/html" }).end("<!doctype html><title>Welcome</title>");
  if (quirks.has("token") && parameters.token !== quirks.get("token"))
    return sendJson(response, error(498, "Invalid token."));
  if (!operation) return sendJson(response, describe(name, quirks));
  if (quirks.has("watched")) {
    const watch = watchOf(quirks.get("watched"));
    if (parameters.returnCountOnly !== "true") watch.times.push(parameters.time ?? "");
    while (watch.state === "held" && !response.destroyed) await pause(20);
    if (watch.state === "failing") return sendJson(response, error(500, "The database is busy."));
  }
  if (!struck.has(spec)) {
    if (quirks.has("once")) struck.add(spec);
    if (quirks.has("slow")) await pause(Number(quirks.get("slow") ?? 1000));
    if (quirks.has("hang")) return undefined;
    if (quirks.has("drop")) return response.destroy();
    if (quirks.has("500")) return response.writeHead(500).end("Internal Server Error");
    if (quirks.has("error")) return sendJson(response, error(500, "The database is busy."));
  }
  return sendJson(response, query(name, quirks, parameters));
};
