import { anchorOf } from "../../custom/area/anchor.ts";
import { moveToClear } from "../../custom/area/room.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const box = (left, top, right, bottom) => ({ left, top, right, bottom });
const MAP = box(0, 0, 800, 500);

describe("the room for a popup", () => {
  const boxes = [box(390, 240, 410, 260), box(420, 150, 690, 350)];

  it("is where it is, if nothing is in the way or only a sliver of the map is free", () => {
    assert.deepEqual(moveToClear(boxes, MAP, [box(10, 10, 40, 80)]), [0, 0]);
    assert.deepEqual(moveToClear(boxes, MAP, [box(0, 0, 790, 500)]), [0, 0]);
  });

  it("is on the map, if something has to cover it there", () => {
    const [x, y] = moveToClear(boxes, box(0, 140, 800, 360), [box(0, 300, 800, 360)]);
    assert.deepEqual([x, 150 + y >= 140], [0, true]);
  });

  it("is the nearest free place, with a gap", () => {
    assert.deepEqual(moveToClear(boxes, MAP, [box(600, 0, 800, 500)]), [-98, 0]);
    assert.deepEqual(moveToClear(boxes, MAP, [box(0, 300, 800, 500)]), [0, -58]);
    assert.deepEqual(moveToClear(boxes, box(0, 200, 800, 500), []), [0, 58]);
  });
});

describe("the point of a popup", () => {
  const spatialReference = { wkid: 4326 };
  const extent = { xmin: 170, ymin: 0, xmax: 190, ymax: 20, spatialReference };

  it("lies in the world that the map shows", () => {
    const { point, inSight } = anchorOf({ x: -175, y: 10, spatialReference }, extent);
    assert.deepEqual([point.x, point.y, inSight], [185, 10, true]);
  });

  it("lies on the part of a line that is in sight", () => {
    const paths = [[100, 110, 120, 130, 172, 178].map((x) => [x, 10])];
    const { point, inSight } = anchorOf({ paths, spatialReference }, extent);
    assert.deepEqual([point.x, inSight], [178, true]);
  });
});
