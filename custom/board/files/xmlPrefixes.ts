// The namespace prefixes of KML and GPX, put so that the browser's parser and the library both accept them.

const OWN_PREFIX =
  /xmlns:(\w+)\s*=\s*["'][^"'<]*\/(?:kml\/2\.\d|GPX\/1\/\d)["']|<(\w+):(?:kml|gpx|Placemark)[\s>]|<(kml|gpx):/g;
/** Of an element, or of an attribute. */
const USED_PREFIX = /<([a-z_][\w.-]*):|\s([a-z_][\w.-]*):[\w.-]+\s*=\s*["']/gi;
/** A comment, a declaration, or else a start tag's name and what follows it. */
const MARKUP = /<!--[^]*?(?:-->|$)|<[?!][^>]*|(<[^\s/>]+)([^<]*)/g;

/** What the groups of `pattern` find. */
const prefixesIn = (text: string, pattern: RegExp): Set<string> =>
  new Set(Array.from(text.matchAll(pattern), (groups) => groups.slice(1).join("")));

/** The library knows `Placemark`, but not `kml:Placemark`. */
function withoutOwnPrefixes(text: string): string {
  const own = prefixesIn(text, OWN_PREFIX);
  return text.replace(/(<\/?)(\w+):/g, (tag, start: string, prefix: string) => (own.has(prefix) ? start : tag));
}

/** ArcMap writes `xsi:schemaLocation` without declaring `xsi`. Google Earth does not mind, but a browser does. */
function withAllDeclared(text: string): string {
  for (const { 1: start, 2: attributes, index } of text.matchAll(MARKUP)) {
    if (!start) continue;
    const declared = prefixesIn(attributes, /\sxmlns:([\w.-]+)/g)
      .add("xml")
      .add("xmlns");
    const declarations = [...prefixesIn(text, USED_PREFIX)]
      .filter((prefix) => !declared.has(prefix))
      .map((prefix) => ` xmlns:${prefix}="urn:undeclared:${prefix}"`);
    return text.slice(0, index) + start + declarations.join("") + text.slice(index + start.length);
  }
  return text;
}

export const withReadablePrefixes = (text: string): string => withAllDeclared(withoutOwnPrefixes(text));
