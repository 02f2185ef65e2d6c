// What the suites of `localTime.show` share. The viewer is in New York, whose time no incident has.
import {
  assert,
  beforeEach,
  cleanUpAfterEach,
  describe,
  deviceIn,
  it,
  onCleanUp,
  textOf,
  until,
} from "../support/clocks.js";
import { is3x, mercator } from "../support/maps.js";

export const JULY = Date.parse("2024-07-05T03:00:00Z");
export const PHOENIX = mercator(-112.07, 33.45);
export const IDS = { Phoenix: 1, Chicago: 2, Kathmandu: 3, Desert: 4, Horseshoe: 1 };

export const layerUrl = (kind = "points") => `${location.origin}/incidents/${kind}/FeatureServer/0`;
export const serviceUrl = () => `${location.origin}/incidents/points/MapServer`;
export const takeEdits = async () => (await fetch("/incidents/edits")).json();

/** A web map's popup. */
export const popupInfo = (more) => ({
  title: "{NAME}",
  fieldInfos: [
    { fieldName: "COST", label: "Cost", visible: true, format: { places: 2, digitSeparator: true } },
    { fieldName: "OPENED", label: "Opened", visible: true, format: { dateFormat: "shortDateShortTime" } },
    { fieldName: "CLOSED", label: "Closed", visible: true, format: { dateFormat: "shortDateLongTime24" } },
  ],
  ...more,
});

/** A suite for the hosts with this major version of the API. */
export function describeOn(major, name, define) {
  if (is3x !== (major === 3)) return;
  describe(name, () => {
    cleanUpAfterEach();
    beforeEach(() => deviceIn("America/New_York"));
    define();
  });
}

/** `localTime.show`, until the end of the test. */
export async function showLocal(target, options) {
  const [localTime] = await load("custom/localTime");
  const handle = localTime.show(target, options);
  onCleanUp(() => handle.remove());
  return handle;
}

/** Waits until `read` gives `expected`, and otherwise fails with what it does give. */
export async function becomes(read, expected) {
  await until(() => JSON.stringify(read()) === JSON.stringify(expected)).catch(() => {});
  assert.deepEqual(read(), expected);
}

/** The rows of a popup's table, by their labels. */
export const rowsIn = (node) =>
  Object.fromEntries(
    [...(node?.querySelectorAll("tr") ?? [])]
      .filter(({ cells }) => cells.length === 2)
      .map(({ cells }) => [...cells].map(textOf)),
  );

export { assert, it, onCleanUp, textOf, until };
