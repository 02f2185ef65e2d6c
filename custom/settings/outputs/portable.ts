// A clock's settings as they go to another page.
import { type Configuration, FIELD_NAMES, type FieldName, readField } from "../configuration";
import { same } from "../formModel";

const ADDRESSES: FieldName[] = ["zoneData", "timeServer"];

/** The settings that are still as the page has made them. `edited` are those that the user has set in the form. */
export const pagesOwn = (configuration: Configuration, page: Configuration, edited: Set<string>): FieldName[] =>
  FIELD_NAMES.filter(
    (name) =>
      name in configuration && !edited.has(name) && same(configuration[name], readField(name, page[name]).value),
  );

/** An address such as "geo-tz" would mean another folder in a page that lies elsewhere on the site. */
function fromRoot(address: string, pageUrl: string): string {
  if (/^(\/|[a-z][\w+.-]*:)/i.test(address) || !/^https?:/.test(pageUrl)) return address;
  const { pathname, search } = new URL(`./${address}`, pageUrl);
  return pathname + search;
}

export const portable = (configuration: Configuration, leftOut: string[], pageUrl: string): Configuration =>
  Object.fromEntries(
    Object.entries(configuration)
      .filter(([name]) => !leftOut.includes(name))
      .map(([name, value]) => [name, ADDRESSES.includes(name as FieldName) ? fromRoot(`${value}`, pageUrl) : value]),
  );
