// Writes a table, given as its headings and rows, as the text of a file.

function csv({ below, pick }, header, rows) {
  const delimiter = pick([",", ",", ";", "\t", "|"]);
  const quotesAll = !below(6);
  const cell = (text) =>
    quotesAll || text.includes(delimiter) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const lines = [header, ...rows].map((cells) => cells.map(cell).join(delimiter));
  const above = pick([[], [], [], [], ["Our offices", ""], [`sep=${delimiter}`]]);
  return pick(["", "", "\ufeff"]) + [...above, ...lines, ...pick([[], [""], ["", ""]])].join(pick(["\n", "\r\n"]));
}

/** A cell that JSON can hold as a number becomes one, with its sign even if it is zero. */
function jsonRows(header, rows) {
  const value = (text) => (/^-?(0|[1-9]\d*)(\.\d+)?$/.test(text) ? text : JSON.stringify(text));
  return rows.map((cells) => `{${cells.map((text, index) => `${JSON.stringify(header[index])}:${value(text)}`)}}`);
}

export function writeTable(chance, header, rows) {
  if (chance.below(4)) return csv(chance, header, rows);
  const objects = jsonRows(header, rows);
  const features = objects.map((object) => `{"type":"Feature","geometry":null,"properties":${object}}`);
  return chance.pick([
    `[${objects}]`,
    `{"places":[${objects}]}`,
    `{"type":"FeatureCollection","features":[${features}]}`,
    `{"features":[${objects.map((object) => `{"attributes":${object}}`)}]}`,
  ]);
}

/** `points` are `{ name, x, y }`, with the coordinates as text. */
export function writePoints({ pick }, points) {
  const height = pick(["", ",0", ",25"]);
  const each = (write) => points.map(write).join("\n");
  const json = (write) => JSON.stringify(points.map(write));
  const typed = (text) => (/^-?[\d.]+$/.test(text) ? +text : text);
  const placemark = ({ name, x, y }) =>
    `<Placemark><name>${name}</name><Point><coordinates>${x},${y}${height}</coordinates></Point></Placemark>`;
  const waypoint = ({ name, x, y }) => `<wpt lat="${y}" lon="${x}"><name>${name}</name></wpt>`;
  return pick([
    `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${each(placemark)}</Document></kml>`,
    `<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">${each(waypoint)}</gpx>`,
    `{"type":"FeatureCollection","features":${json(({ name, x, y }) => ({
      type: "Feature",
      properties: { name },
      geometry: { type: "Point", coordinates: [typed(x), typed(y)] },
    }))}}`,
    `{"spatialReference":{"wkid":4326},"features":${json(({ name, x, y }) => ({
      attributes: { name },
      geometry: { x: typed(x), y: typed(y) },
    }))}}`,
  ]);
}
