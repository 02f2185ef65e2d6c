import lookUp from "@photostructure/tz-lookup";
import moment from "moment-timezone";
import { TIME_ZONES_PROPERTIES } from "../../custom/zones/properties.ts";
import { tintOf } from "../../custom/zones/tints.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

/** Light land and dark land, and each under the night's shade. */
const GROUNDS = ["#f7f6f3", "#394049", "#8a94b8", "#222c4c"];
const STEP_DEGREES = 0.5;

const bytesOf = (color) => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
const linear = (byte) => (byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
const mix = (weights, values) => weights.reduce((sum, weight, index) => sum + weight * values[index], 0);
const LUMINANCE = [0.2126, 0.7152, 0.0722];

/** CIELAB, in which the eye just tells apart two colours at a distance of about 2.3. */
function labOf(bytes) {
  const [x, y, z] = [[0.4339, 0.3762, 0.1899], LUMINANCE, [0.0177, 0.1095, 0.8728]].map((weights) =>
    Math.cbrt(mix(weights, bytes.map(linear))),
  );
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

/** The offsets, in minutes, that meet on land north of Antarctica, and those that meet at sea. */
function neighbours() {
  const zones = new Set();
  for (let latitude = -58; latitude < 78; latitude += STEP_DEGREES) {
    for (let longitude = -180; longitude < 180; longitude += STEP_DEGREES) {
      const here = lookUp(latitude, longitude);
      for (const other of [lookUp(latitude + STEP_DEGREES, longitude), lookUp(latitude, longitude + STEP_DEGREES)])
        if (other !== here && other.startsWith("Etc/") === here.startsWith("Etc/")) zones.add(`${here} ${other}`);
    }
  }
  const offsets = [...zones].flatMap((pair) =>
    ["2025-01-15", "2025-03-20", "2025-07-15"].map((day) =>
      pair.split(" ").map((zone) => moment.tz(day, zone).utcOffset()),
    ),
  );
  return [...offsets, [-720, 720]].filter(([one, other]) => one !== other);
}

describe("the tints of the time zones", () => {
  it("tell any two neighbours apart at the usual opacity, on light and dark land, by day and under the shade", () => {
    const opacity = TIME_ZONES_PROPERTIES.opacity.initial;
    const pairs = neighbours();
    assert.isAbove(pairs.length, 300);
    for (const pair of pairs) {
      for (const ground of GROUNDS.map(bytesOf)) {
        const [one, other] = pair.map((minutes) =>
          labOf(
            bytesOf(tintOf(minutes * 60_000).wash).map((byte, part) =>
              mix([opacity, 1 - opacity], [byte, ground[part]]),
            ),
          ),
        );
        assert.isAbove(Math.hypot(...one.map((value, axis) => value - other[axis])), 7, `${pair} on ${ground}`);
      }
    }
  });

  it("give each label a ground on which white text has a contrast of 4.5", () => {
    for (let minutes = -12 * 60; minutes <= 14 * 60; minutes += 5)
      assert.isAbove(1.05 / (mix(LUMINANCE, bytesOf(tintOf(minutes * 60_000).deep).map(linear)) + 0.05), 4.5);
  });
});
