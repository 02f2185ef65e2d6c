// A layer of incidents, served by Koop. Importing this file adds it to the test server.
//
//   /incidents/<kind>/FeatureServer/0 and /incidents/<kind>/MapServer, whose layer 0 is the same
//
//   points    the features below            areas      "Horseshoe", around a part of Arizona that keeps summer time
//   unknown   points in an unknown zone     tracked    points with editor tracking
//   shapeless points, but no shapes are to be had by id
//
// A query that allows a coarse shape gets one that lies a degree further east. /incidents/edits gives the edits so far.
import { describeLayer, queryLayer, readParameters, sendJson } from "../../demo/server/geoservices.mjs";
import { routes } from "../support/site.mjs";

const JULY = Date.parse("2024-07-05T03:00:00Z");

const feature = (type, coordinates, NAME, more) => ({
  geometry: { type, coordinates },
  properties: { NAME, COST: 12345.5, OPENED: JULY, CLOSED: null, EDITED: JULY, EDITOR: "ann", ...more },
});

const POINTS = [
  feature("Point", [-112.07, 33.45], "Phoenix"),
  // The clocks of Chicago go back between these two.
  feature("Point", [-87.63, 41.88], "Chicago", {
    OPENED: Date.parse("2024-11-03T06:30:00Z"),
    CLOSED: Date.parse("2024-11-03T07:30:00Z"),
  }),
  feature("Point", [85.32, 27.72], "Kathmandu", { OPENED: JULY - 3_600_000 }),
  // In California, and less than a degree from Arizona.
  feature("Point", [-114.95, 33.6], "Desert", { OPENED: Date.parse("2024-01-05T03:00:00Z") }),
];

// Its middle lies in the Navajo Nation, and its western arm outside it.
const HORSESHOE = [
  -113, 34, -108.5, 34, -108.5, 38.5, -108.9, 38.5, -108.9, 34.4, -112, 34.4, -112, 38.5, -113, 38.5, -113, 34,
];
const AREAS = [
  feature("Polygon", [HORSESHOE.flatMap((x, index) => (index % 2 ? [] : [[x, HORSESHOE[index + 1]]]))], "Horseshoe"),
];

function collectionOf(kind, isCoarse) {
  const shifted = ({ type, coordinates }) => ({
    type,
    coordinates: isCoarse && type === "Point" ? [coordinates[0] + 1, coordinates[1]] : coordinates,
  });
  return {
    type: "FeatureCollection",
    features: (kind === "areas" ? AREAS : POINTS).map(({ geometry, properties }, index) => ({
      type: "Feature",
      geometry: shifted(geometry),
      properties: { OBJECTID: index + 1, ...properties },
    })),
    metadata: {
      name: "Incidents",
      idField: "OBJECTID",
      displayField: "NAME",
      maxRecordCount: 1000,
      timeInfo: { startTimeField: "OPENED" },
      fields: [
        { name: "OBJECTID", type: "Integer" },
        { name: "NAME", alias: "Name", type: "String" },
        { name: "COST", alias: "Cost", type: "Double" },
        { name: "OPENED", alias: "Opened", type: "Date" },
        { name: "CLOSED", alias: "Closed", type: "Date" },
        { name: "EDITED", alias: "Edited", type: "Date" },
        { name: "EDITOR", alias: "Editor", type: "String" },
      ],
    },
  };
}

function describe(kind, service) {
  const description = describeLayer(collectionOf(kind));
  return {
    ...description,
    capabilities: service === "MapServer" ? "Map,Query,Data" : "Query,Update,Editing",
    hasAttachments: true,
    supportsCoordinatesQuantization: false,
    fields: description.fields.map((field) => ({ ...field, editable: field.name !== "OBJECTID", nullable: true })),
    datesInUnknownTimezone: kind === "unknown",
    editFieldsInfo: ["unknown", "tracked"].includes(kind) ? { editDateField: "EDITED", editorField: "EDITOR" } : null,
  };
}

const WORLD = { xmin: -2e7, ymin: -2e7, xmax: 2e7, ymax: 2e7, spatialReference: { wkid: 102100 } };
const MAP_SERVICE = {
  currentVersion: 10.81,
  capabilities: "Map,Query,Data",
  spatialReference: WORLD.spatialReference,
  fullExtent: WORLD,
  initialExtent: WORLD,
  layers: [
    {
      id: 0,
      name: "Incidents",
      parentLayerId: -1,
      defaultVisibility: true,
      subLayerIds: null,
      minScale: 0,
      maxScale: 0,
    },
  ],
};
const BLANK = Buffer.from("R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==", "base64");
const ATTACHMENTS = [{ id: 1, name: "report.pdf", contentType: "application/pdf", size: 100 }];

const edits = [];

routes["/incidents/*"] = async (request, response, url) => {
  const [, , kind, service, ...rest] = url.pathname.split("/");
  const operation = rest.at(-1);
  const parameters = await readParameters(request, url);
  const send = (answer) => sendJson(response, answer);
  if (kind === "edits") return send(edits.splice(0));
  if (!operation) return send(MAP_SERVICE);
  if (operation === "export") return response.writeHead(200, { "Content-Type": "image/gif" }).end(BLANK);
  if (operation === "layers") return send({ layers: [describe(kind, service)], tables: [] });
  if (operation === "attachments") return send({ attachmentInfos: ATTACHMENTS });
  if (operation === "applyEdits") {
    const updates = JSON.parse(parameters.updates);
    edits.push(...updates);
    const updateResults = updates.map(({ attributes }) => ({ objectId: attributes.OBJECTID, success: true }));
    return send({ addResults: [], updateResults, deleteResults: [] });
  }
  if (operation !== "query") return send(describe(kind, service));
  const isCoarse = parameters.maxAllowableOffset > 0;
  if (kind === "shapeless" && parameters.objectIds && parameters.returnGeometry !== "false" && !isCoarse)
    return send({ error: { code: 500, message: "The database is busy." } });
  delete parameters.maxAllowableOffset;
  return send(queryLayer(collectionOf(kind, isCoarse), parameters));
};
