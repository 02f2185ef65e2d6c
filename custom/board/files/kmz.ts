// Which files of a KMZ archive are read.

/** Stands for the archive while a link is resolved. Nothing is asked of it. */
const ARCHIVE = "file:///archive/";

const depthOf = (name: string): number => name.split(/[/\\]/).length;
const isDoc = (name: string): boolean => /(^|[/\\])doc\.kml$/i.test(name);

/** Of the KML files nearest the top, doc.kml or else the first. */
export const rootOf = (names: string[]): string =>
  names
    .filter((name) => /\.kml$/i.test(name))
    .sort((a, b) => depthOf(a) - depthOf(b) || Number(isDoc(b)) - Number(isDoc(a)))[0];

const urlOf = (name: string): string => ARCHIVE + name.split(/[/\\]/).map(encodeURIComponent).join("/");

/** Gives a function that finds the file to which a link in the file `from` leads, if that is in the archive. */
export function linkResolver(names: string[]): (href: string, from: string) => string | undefined {
  // Archives that were made on Windows spell their links in any case.
  const keyOf = (url: string): string => decodeURIComponent(url).toLowerCase();
  const namesByKey = new Map(names.map((name) => [keyOf(urlOf(name)), name]));
  return (href, from) => {
    try {
      return namesByKey.get(keyOf(new URL(href, urlOf(from)).href.replace(/[?#].*/, "")));
    } catch {
      return undefined;
    }
  };
}
