// AreaQuery on a map that has a time extent.
import {
  addAppLayer,
  areaQuery,
  cellsOf,
  chosenOf,
  finished,
  graphicsOf,
  isPopupOpen,
  layersOf,
  layerUrl,
  popupContent,
  press,
  watchedLayer,
} from "./areaQueries.js";
import { assertAccessible } from "../support/axe.js";
import {
  after,
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  deviceIn,
  isShown,
  it,
  onCleanUp,
  settle,
  textOf,
  until,
} from "../support/clocks.js";
import { is3x, loadedMap, mercator } from "../support/maps.js";

const WORLD = { xmin: -180, ymin: -80, xmax: 180, ymax: 80 };
/** "Incident 1" is at hour 1, and so on. */
const msAt = (hour) => 1356143707000 + (hour - 1) * 3_600_000;

describe("AreaQuery and the map's time", () => {
  let controls, map, TimeExtent;
  before(async () => {
    [TimeExtent] = await load("esri/TimeExtent");
    ({ map } = controls = await loadedMap(mercator(-118, 36), { keep: true }));
  });
  after(() => controls.destroy());
  cleanUpAfterEach();

  function extentOf(hours) {
    const [start, end] = hours.map((hour) => (hour === null ? null : new Date(msAt(hour))));
    return is3x ? new TimeExtent(start, end) : new TimeExtent({ start, end });
  }

  /** A view tells its watchers a moment later. */
  async function setHours(...hours) {
    const set = (extent) => (is3x ? map.setTimeExtent(extent) : (map.timeExtent = extent));
    set(hours.length ? extentOf(hours) : null);
    onCleanUp(() => set(null));
    await settle();
  }

  const numbersOf = (widget) => cellsOf(widget).map(([name]) => Number(name.at(-1)));
  const noteOf = (widget) => textOf(widget.timeNoteNode);

  async function search(url, options) {
    const widget = await areaQuery({ map, url, mapTime: true, ...options });
    await widget.query(WORLD);
    return widget;
  }

  it("says that it covers all times unless it has mapTime, and only while the map and the layer have a time", async () => {
    const { url, watch } = watchedLayer("dense");
    const widget = await areaQuery({ map, url });
    const timeless = await search(layerUrl("dense,timeless"), { timeField: "WHEN" });
    await widget.query(WORLD);
    assert.deepEqual([widget.get("mapTime"), noteOf(widget)], [false, ""]);
    await setHours(2, 3);
    assert.deepEqual([numbersOf(widget).length, noteOf(widget)], [6, "Covers all times, not only the map’s."]);
    assert.deepEqual([numbersOf(timeless).length, noteOf(timeless), timeless.get("loading")], [6, "", false]);
    assert.deepEqual(await watch(), [""]);
    await assertAccessible(widget.domNode);

    await finished(widget.set("mapTime", true));
    assert.deepEqual([numbersOf(widget), noteOf(widget)], [[2, 3], "Limited to the map’s time."]);
    await setHours();
    await finished(widget);
    assert.deepEqual([numbersOf(widget).length, noteOf(widget)], [6, ""]);
  });

  for (const quirk of ["", ",ignoresTime", ",noPaging"])
    it(`keeps to a span, an instant and open ends${quirk.replace(",", ", on a server with ")}`, async () => {
      const widget = await search(layerUrl(`dense${quirk}`), { outFields: "NAME" });
      for (const [hours, numbers] of [
        [
          [2, 3],
          [2, 3],
        ],
        [[4, 4], [4]],
        [
          [null, 2],
          [1, 2],
        ],
        [[20, 30], []],
        [
          [4.5, null],
          [5, 6],
        ],
      ]) {
        await setHours(...hours);
        await finished(widget);
        assert.deepEqual(numbersOf(widget), numbers);
        assert.lengthOf(graphicsOf(layersOf(map).at(-2)), numbers.length);
      }
    });

  it("has the features that last into the extent, whichever field it shows", async () => {
    await setHours(4, 5);
    for (const name of ["lasting", "lasting,ignoresTime"]) {
      const widget = await search(layerUrl(name), { outFields: "NAME" });
      assert.deepEqual(
        cellsOf(widget).map(([title]) => title),
        ["Long", "Endless"],
      );
    }
  });

  it("keeps to both the map's time and that of a pasted query", async () => {
    const { url, watch } = watchedLayer("dense");
    await setHours(3, 6);
    const widget = await search(`${url}/query?time=null,${msAt(4)}`);
    assert.deepEqual(numbersOf(widget), [3, 4]);
    await setHours(5, 6);
    await finished(widget);
    assert.deepEqual([numbersOf(widget), await watch()], [[], [`${msAt(3)},${msAt(4)}`]]);
    await finished(widget.set("mapTime", false));
    assert.deepEqual([numbersOf(widget), noteOf(widget)], [[1, 2, 3, 4], "Not limited to the map’s time."]);
  });

  it("takes the time as the map's layer does: with its offset, within its own span, or not at all", async () => {
    const layer = await addAppLayer(map, layerUrl("dense"));
    const onMap = async () => {
      if (is3x) return layer.graphics.filter(({ visible }) => visible);
      const view = await map.whenLayerView(layer);
      return (await view.queryFeatures(view.createQuery())).features;
    };
    const assertRows = async (numbers) => {
      assert.deepEqual(numbersOf(await search(layerUrl("dense"))), numbers);
      const same = async () =>
        `${(await onMap()).map(({ attributes }) => attributes.OBJECTID).sort()}` === `${numbers}`;
      await until(same, `the map shows ${numbers}`);
    };
    if (is3x) layer.setTimeOffset(2, "esriTimeUnitsHours");
    else layer.timeOffset = { value: 2, unit: "hours" };
    await setHours(4, 6);
    await assertRows([2, 3, 4]);

    if (is3x) layer.setTimeOffset(0, "esriTimeUnitsHours").setTimeDefinition(extentOf([3, 6]));
    else layer.set({ timeOffset: null, timeExtent: extentOf([3, 6]) });
    await setHours(1, 4);
    await assertRows([3, 4]);

    if (is3x) layer.setUseMapTime(false);
    else layer.useViewTime = false;
    const widget = await search(layerUrl("dense"));
    assert.deepEqual([numbersOf(widget), noteOf(widget)], [[3, 4, 5, 6], "Not limited to the map’s time."]);
  });

  it("compares times of an unknown zone with the extent as its API does", async () => {
    await deviceIn("Etc/GMT-8");
    const { url, watch } = watchedLayer("unknown");
    await setHours(1, 2);
    await search(url);
    assert.deepEqual(await watch(), [is3x ? `${msAt(1)},${msAt(2)}` : `${msAt(9)},${msAt(10)}`]);
  });

  it("has one request under way however often a slider moves, and marks its rows as outdated meanwhile", async () => {
    const { url, watch } = watchedLayer("dense");
    await setHours(1, 1);
    const widget = await search(url);
    await watch("held");
    await setHours(1, 2);
    const { resultsNode, statusNode, downloadButton } = widget;
    assert.deepEqual(
      [resultsNode.getAttribute("aria-busy"), textOf(statusNode), isShown(downloadButton), widget.toCsv()],
      ["true", "Loading…", false, ""],
    );
    await until(async () => (await watch()).length === 2);
    for (let step = 0; step <= 20; step++) await setHours(1, 2 + step / 10);
    await watch("open");
    await finished(widget);
    assert.deepEqual([numbersOf(widget), resultsNode.getAttribute("aria-busy")], [[1, 2, 3, 4], "false"]);
    assert.deepEqual(
      await watch(),
      [1, 2, 4].map((hour) => `${msAt(1)},${msAt(hour)}`),
    );
  });

  it("keeps the order, the choice, the popup, the focus and its layers while the chosen row is in the extent", async () => {
    await setHours(1, 3);
    const widget = await search(layerUrl("dense"));
    for (let presses = 0; presses < 2; presses++) await press(widget.headNode.cells[0]);
    await press(widget.bodyNode.querySelector("button"));
    const [content, layers] = [await until(popupContent), layersOf(map)];
    await setHours(2, 5);
    await finished(widget);
    assert.deepEqual([numbersOf(widget), chosenOf(widget)], [[5, 4, 3, 2], "Incident 3"]);
    assert.strictEqual(popupContent(), content);
    assert.equal(textOf(document.activeElement), "Incident 3");

    await setHours(4, 5);
    await finished(widget);
    assert.deepEqual([numbersOf(widget), chosenOf(widget), isPopupOpen(map)], [[5, 4], undefined, false]);
    assert.isEmpty(graphicsOf(layersOf(map).at(-1)));
    assert.sameOrderedMembers(layersOf(map), layers);
  });

  for (const ending of ["failing", "held"])
    it(`drops the rows of an earlier time if the next query ${ending === "held" ? "is cancelled" : "fails"}`, async () => {
      captureConsole("warn");
      const { url, watch } = watchedLayer("dense");
      const widget = await search(url);
      await watch(ending);
      await setHours(2, 3);
      if (ending === "held") await press(widget.cancelButton);
      await finished(widget);
      assert.deepEqual([numbersOf(widget), graphicsOf(layersOf(map).at(-2))], [[], []]);
      await watch("open");
      await press(widget.retryButton);
      await finished(widget);
      assert.deepEqual([numbersOf(widget), widget.get("error")], [[2, 3], ""]);
    });
});
