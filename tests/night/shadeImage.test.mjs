import { Body, Equator, Horizon, Observer } from "astronomy-engine";
import { shadeDrawing } from "../../custom/night/shadeImage.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

/** The sun stands over the equator at 1.8° east, and sets at about 92.7° east. */
const EQUINOX_NOON = new Date("2024-03-20T12:00Z");

/** A view in degrees, on the equator. */
const viewOf = (x, degrees, width = 1280, height = 720) => ({
  x,
  y: 0,
  width,
  height,
  resolution: degrees / width,
  radians: 0,
  spatialReference: { wkid: 4326 },
});

/** Paints on a stand-in for a canvas. `margin` is how many times as wide and high as the view the picture is. */
function paint(view, { opacity = 1, fade = false, margin = 1 } = {}) {
  let image;
  const context = {
    createImageData: (width, height) => ({ width, height, data: new Uint8ClampedArray(width * height * 4) }),
    putImageData: (painted) => (image = painted),
  };
  const cover = { ...view, width: view.width * margin, height: view.height * margin };
  globalThis.document = { createElement: () => ({ getContext: () => context }) };
  const drawing = shadeDrawing(() => ({ epochMs: +EQUINOX_NOON, opacity, fade }));
  delete globalThis.document;
  drawing.paint({ cover, view });
  const { width, height, data } = image;
  const row = Array.from({ length: width }, (_, column) => data[((height >> 1) * width + column) * 4 + 3]);
  return { samples: width * height, row, middle: row[width >> 1], colour: [...data.slice(0, 3)] };
}

const stepsOf = (values) => values.slice(1).map((value, index) => value - values[index]);
const luminance = (colour) =>
  colour.reduce((sum, byte, index) => sum + [0.2126, 0.7152, 0.0722][index] * ((byte / 255 + 0.055) / 1.055) ** 2.4, 0);

describe("the shade's picture", () => {
  it("makes a light and a dark grey basemap both darker and bluer", () => {
    const { colour, middle } = paint(viewOf(180, 20), { opacity: 0.44 });
    for (const grey of [240, 65, 35]) {
      const shaded = colour.map((byte) => grey + ((byte - grey) * middle) / 255);
      assert.isBelow(luminance(shaded), luminance([grey, grey, grey]));
      assert.isAbove(shaded[2] - shaded[0], 30);
    }
  });

  for (const margin of [1, 2]) {
    it(`has no more samples at 3840×2160 than at 1280×720, on a canvas ${margin} times as wide as the view`, () => {
      const [small, large] = [viewOf(90, 180), viewOf(90, 180, 3840, 2160)].map((view) => paint(view, { margin }));
      assert.isAtMost(large.samples, small.samples);
    });
  }

  it("begins at sunset on a large screen too", () => {
    const { row } = paint(viewOf(90, 180, 3840, 2160));
    const observer = new Observer(0, ((row.findIndex(Boolean) + 0.5) * 180) / row.length, 0);
    const { ra, dec } = Equator(Body.Sun, EQUINOX_NOON, observer, true, true);
    assert.closeTo(Horizon(EQUINOX_NOON, observer, ra, dec).altitude, -1.2, 0.4);
  });

  describe("with fade", () => {
    const faded = (x, degrees) => paint(viewOf(x, degrees, 320, 180), { fade: true });

    it("grows lighter step by step as the view closes in on the night, and never clears", () => {
      const alphas = Array.from({ length: 49 }, (_, step) => faded(180, 180 / 2 ** (step / 4)).middle);
      assert.deepEqual([alphas[0], alphas.at(-1)], [255, 102]);
      for (const step of stepsOf(alphas)) assert.closeTo(step, -5, 5);
    });

    it("is as without it while some of the view has daylight", () => {
      assert.deepEqual(faded(100, 20).row, paint(viewOf(100, 20, 320, 180)).row);
    });

    it("has no jump in a pan from the day into the night", () => {
      const alphas = Array.from({ length: 500 }, (_, step) => faded(80 + step / 10, 20).middle);
      assert.isBelow(alphas.at(-1), 200);
      assert.isAtMost(Math.max(...stepsOf(alphas).map(Math.abs)), 4);
    });

    it("only darkens from dusk to midnight over a city", () => {
      const alphas = Array.from({ length: 30 }, (_, step) => faded(90 + step, 0.2).middle);
      assert.deepEqual([alphas[0], Math.min(...stepsOf(alphas)), alphas.at(-1)], [0, 0, 102]);
    });
  });
});
