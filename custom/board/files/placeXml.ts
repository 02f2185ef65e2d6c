// Lists as KML, KMZ and GPX.
import { memo } from "../../base/memo";
import { Problem } from "../../base/Problems";
import { findColumns, lackingFields } from "../columns/headings";
import { linkResolver, rootOf } from "./kmz";
import { readPlaceList } from "./placeJson";
import type { ListContext, PlaceList } from "../placeList";
import { readXml, type XmlFeature } from "./xmlFeatures";

/** The places among `features`. `others` counts what has been left out already. */
function readFeatures(features: XmlFeature[], others: number, context: ListContext): PlaceList {
  const { fields, source } = context;
  const hasColumns = memo((header: string) => !lackingFields(findColumns(JSON.parse(header), fields), fields).length);
  /** A line or an area is a place only if its data gives a zone or a position. */
  function isPlace(feature: XmlFeature): boolean {
    if (!feature.geometry || feature.geometry.type.endsWith("Point")) return true;
    if (!hasColumns(JSON.stringify(Object.keys(feature.properties)))) return false;
    try {
      return readPlaceList([feature], context).places.length > 0;
    } catch {
      return false;
    }
  }

  const places = features.filter(isPlace);
  if (!places.length) throw new Problem("noPoints", { value: source });
  const list = readPlaceList(places, context);
  const count = others + features.length - places.length;
  return count ? { ...list, notes: [...(list.notes ?? []), new Problem("notPoints", { count })] } : list;
}

export function readPlaceXml(text: string, context: ListContext): PlaceList {
  const { features, others, links } = readXml(text, context.source);
  return readFeatures(features, others + links.length, context);
}

/** Reads an archive's root file and, once each, the files in the archive that its links lead to. */
export async function readKmz(
  names: string[],
  open: (name: string) => Promise<string>,
  context: ListContext,
): Promise<PlaceList> {
  const resolve = linkResolver(names);
  const reached = new Set([rootOf(names)]);
  const layers: XmlFeature[][] = [];
  let leftOut = 0;
  for (const name of reached) {
    const { features, others, links } = readXml(await open(name), context.source);
    layers.push(features);
    leftOut += others;
    for (const href of links) {
      const target = resolve(href, name);
      if (target) reached.add(target);
      else leftOut++;
    }
  }
  return readFeatures(layers.flat(), leftOut, context);
}
