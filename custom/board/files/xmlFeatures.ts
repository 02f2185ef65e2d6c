// The features of one KML or GPX document.
import { gpx, kml } from "@tmcw/togeojson";
import { Problem } from "../../base/Problems";
import { plainText, quote } from "../../base/text";
import { otherFormat } from "../placeList";
import { withReadablePrefixes } from "./xmlPrefixes";

export interface XmlFeature {
  geometry: { type: string; coordinates?: unknown } | null;
  properties: Record<string, unknown>;
}

export interface XmlContent {
  features: XmlFeature[];
  /** How many tracks, routes and overlays there are besides. */
  others: number;
  /** Where its network links lead. */
  links: string[];
}

type Geometry = ReturnType<typeof kml>["features"][number]["geometry"];

/** What the library makes of a placemark's style. "label-scale" would pass for a name. */
const STYLE_VALUE = /^(label|icon|stroke|fill)-(color|opacity|scale|width|heading|offset|offset-units)$/;
const HTML_TAG =
  /<\/?(a|b|i|u|p|br|hr|h\d|em|strong|div|span|font|center|img|table|t[rdh]|[uo]l|li|html|body)(\s[^<>]*)?\/?>/i;
/** "10,75,59,91", which the library would read as 10° E 75° N. */
const DECIMAL_COMMAS = /^\s*-?\d+,\d+,\s*-?\d+,\d/;

const all = (root: Document | Element, name: string): Element[] => [...root.getElementsByTagName(name)];

function parse(text: string, source: string): Document {
  // The browser would expand them, to any size.
  if (/<!ENTITY/i.test(text)) throw otherFormat(source, "XML + <!ENTITY>", "KML · GPX · GeoJSON");
  const xml = new DOMParser().parseFromString(withReadablePrefixes(text.trim()), "application/xml");
  const error = xml.querySelector("parsererror");
  if (!error) return xml;
  throw new Problem("notLoaded", { value: source, cause: quote((error.querySelector("div") ?? error).textContent) });
}

/** A description may be a page, in CDATA or escaped. One that is only parsed loads and runs nothing. */
function descriptionText(description: unknown): unknown {
  const isEscaped = typeof description === "string" && HTML_TAG.test(description);
  const html: unknown = isEscaped ? description : Object(description).value;
  if (typeof html !== "string") return description;
  const { body } = new DOMParser().parseFromString(
    html.replace(/<(br|\/p|\/tr|\/div|\/li)\b/gi, "\n$&").replace(/<\/t[dh]\b/gi, " $&"),
    "text/html",
  );
  for (const node of body.querySelectorAll("script, style")) node.remove();
  return body.textContent!.replace(/\s*\n\s*/g, "\n");
}

function cleanProperties(properties: Record<string, unknown> | null): XmlFeature["properties"] {
  return {
    ...Object.fromEntries(Object.entries(properties ?? {}).filter(([key]) => !STYLE_VALUE.test(key))),
    description: descriptionText(properties?.description ?? properties?.desc ?? properties?.cmt),
  };
}

/** Of a pin with an outline, the pin. */
function pointsOf(geometry: Geometry): XmlFeature["geometry"] {
  if (geometry?.type !== "GeometryCollection") return geometry;
  const coordinates = geometry.geometries.flatMap((part) => (part.type === "Point" ? [part.coordinates] : []));
  return coordinates.length ? { type: "MultiPoint", coordinates } : geometry;
}

/** The library lets empty data overwrite a value of the same name, and reads it as 0 where a schema says "number". */
function disarmEmptyData(placemark: Element): void {
  const data = [...placemark.querySelectorAll("Data, SimpleData")];
  const valueOf = (node: Element): Element | null => (node.localName === "Data" ? node.querySelector("value") : node);
  const isFilled = (node: Element): boolean => !!valueOf(node)?.textContent!.trim();
  const given = new Set([
    ...Array.from(placemark.children, ({ localName }) => localName),
    ...data.filter(isFilled).map((node) => node.getAttribute("name")),
  ]);
  for (const node of data.filter((each) => !isFilled(each))) {
    const name = node.getAttribute("name") ?? "";
    const untyped = placemark.ownerDocument.createElementNS(node.namespaceURI, "Data");
    untyped.setAttribute("name", name);
    if (given.has(name)) node.remove();
    else node.replaceWith(untyped);
  }
}

function readKml(xml: Document): XmlContent {
  const links = all(xml, "NetworkLink").map((link) => link.querySelector(":is(Link, Url) > href")?.textContent ?? "");
  const overlays = all(xml, "GroundOverlay");
  for (const node of [...overlays, ...all(xml, "NetworkLink")]) node.remove();
  for (const node of xml.querySelectorAll("Point > coordinates")) {
    // The library skips a number that it cannot read, and takes the next in its place.
    node.textContent = plainText(node.textContent!);
    if (DECIMAL_COMMAS.test(node.textContent)) node.remove();
  }
  all(xml, "Placemark").forEach(disarmEmptyData);
  const features = kml(xml).features.map(({ geometry, properties }) => ({
    geometry: pointsOf(geometry),
    properties: cleanProperties(properties),
  }));
  return { features, others: overlays.length, links };
}

/** Turns the named points of routes into waypoints. A round trip has its start twice, which makes one. */
function routesToWaypoints(xml: Document): void {
  const seen = new Set<string>();
  for (const route of all(xml, "rte")) {
    const named = all(route, "rtept").filter((point) => all(point, "name")[0]?.textContent!.trim());
    for (const point of named) {
      const key = [all(point, "name")[0].textContent, point.getAttribute("lon"), point.getAttribute("lat")].join();
      if (seen.has(key)) continue;
      seen.add(key);
      const waypoint = xml.createElementNS(point.namespaceURI, "wpt");
      for (const { name, value } of point.attributes) if (/^(lat|lon)$/.test(name)) waypoint.setAttribute(name, value);
      waypoint.append(...point.childNodes);
      route.before(waypoint);
    }
    if (named.length) route.remove();
  }
}

function readGpx(xml: Document): XmlContent {
  if (!all(xml, "wpt").length) routesToWaypoints(xml);
  const lines = [...all(xml, "trk"), ...all(xml, "rte")];
  for (const line of lines) line.remove();
  // The library drops a waypoint without numbers and cuts "59,91" short, so the positions go round it.
  const waypoints = all(xml, "wpt");
  const positions = waypoints.map((point) => [point.getAttribute("lon"), point.getAttribute("lat") ?? undefined]);
  for (const point of waypoints) for (const axis of ["lon", "lat"]) point.setAttribute(axis, "0");
  const features = gpx(xml).features.map(({ properties }, index) => ({
    geometry: { type: "Point", coordinates: positions[index] },
    properties: cleanProperties(properties),
  }));
  return { features, others: lines.length, links: [] };
}

export function readXml(text: string, source: string): XmlContent {
  const xml = parse(text, source);
  return xml.documentElement.localName === "gpx" ? readGpx(xml) : readKml(xml);
}
