// The popup, the chosen row and what `select` tells the app are always one feature.
import {
  addAppLayer,
  areaQuery,
  chosenOf,
  closePopup,
  drawn,
  graphicsOf,
  isPopupOpen,
  layersOf,
  layerUrl,
  pixelOf,
  popupContent,
  press,
  sketching,
  tap,
} from "./areaQueries.js";
import {
  assert,
  cleanUpAfterEach,
  beforeEach,
  describe,
  it,
  onCleanUp,
  settle,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { is3x, loadedMap, mercator } from "../support/maps.js";

const WORLD = { xmin: -180, ymin: -80, xmax: 180, ymax: 80 };
/** The times of "Incident 1" to "Incident 6", in California. */
const TIMES = ["6:35:07 PM", "7:35:07 PM", "8:35:07 PM", "9:35:07 PM", "10:35:07 PM", "11:35:07 PM"];

describe("AreaQuery's popups", () => {
  let map, node, selected;
  beforeEach(async () => {
    ({ map, node } = await loadedMap(mercator(-118, 37)));
    selected = [];
  });
  cleanUpAfterEach();

  const popup = () => (is3x ? map.infoWindow : map.popup);
  const popupBox = () => node.querySelector(".esriPopupWrapper, .esri-popup__main-container").getBoundingClientRect();
  const listed = () => popup().features?.length ?? 0;
  const markerOf = (number) => pixelOf(map, mercator(-118 + (number - 1) / 50, 36));

  function pick(widget, number) {
    const row = widget.bodyNode.rows[number - 1];
    // With some fonts, the last row lies under the table's scroll bar.
    row.scrollIntoView({ block: "nearest" });
    return press(row.cells[1]);
  }

  async function search(name, options) {
    const widget = await areaQuery({ map, url: layerUrl(name), ...options });
    widget.on("select", ({ attributes }) => selected.push(attributes.NAME));
    await widget.query(WORLD);
    // The rows can come before the API's modules that draw them.
    await until(() => layersOf(map).some(({ graphics }) => graphics?.length), "the results are on the map");
    await drawn(map);
    return widget;
  }

  async function assertAgree(widget, number) {
    await until(
      () =>
        popupContent()
          ?.textContent.replace(/\s/g, " ")
          .includes(TIMES[number - 1]),
      `popup ${number}`,
    );
    assert.deepEqual([chosenOf(widget), selected.at(-1)], [`Incident ${number}`, `Incident ${number}`]);
  }

  const isOnMap = ({ left, top, right, bottom }) => left >= 0 && top >= 0 && right <= 800 && bottom <= 500;

  /** Clicks a marker once the map has made room for an open popup, and waits until the popup answers with a new list. */
  async function clickMarker(number, click = (x, y) => drive("mouse.click", x, y)) {
    await until(() => !isPopupOpen(map) || isOnMap(popupBox()), "the popup is on the map");
    await drawn(map);
    const before = popup().features;
    await click(...markerOf(number));
    await until(() => isPopupOpen(map) && popup().features !== before && listed() > 1, "the popup answers");
    await settle();
  }

  /** The arrow of a view has another form in each version. */
  const next = () => (is3x ? press(node.querySelector(".esriPopup .next")) : popup().next());

  it("put the chosen feature first when its marker is clicked in a dense area", async () => {
    const widget = await search("dense");
    for (const number of [1, 3, 4, 6]) {
      await pick(widget, number);
      await assertAgree(widget, number);
      // Every other time, the popup's own highlight is gone from over the marker.
      if (number % 2) closePopup(map);
      selected.length = 0;
      await clickMarker(2);
      await assertAgree(widget, number);
      assert.deepEqual(selected, [`Incident ${number}`]);
      assert.equal(listed(), 6);
      assert.match(graphicsOf(layersOf(map).at(-1)).at(-1).symbol.url, /^data:image/, "its marker lies on top");
    }
  });

  it("put the chosen feature first for a tap too", async () => {
    const widget = await search("dense");
    await pick(widget, 2);
    await assertAgree(widget, 2);
    closePopup(map);
    await drawn(map);
    await clickMarker(4, (x, y) => tap(map, [x, y]));
    await assertAgree(widget, 2);
  });

  it("take the row and the app along with their arrows", async () => {
    const widget = await search("dense");
    await clickMarker(3);
    for (let step = 1; step < 6; step++) {
      await until(popupContent);
      await next();
      await until(() => selected.length > step, "the app hears of the next feature");
      await assertAgree(widget, Number(selected.at(-1).at(-1)));
    }
    assert.sameMembers(
      selected,
      [1, 2, 3, 4, 5, 6].map((number) => `Incident ${number}`),
    );
  });

  it("come before those of the app's layer, whose features choose their rows, while any other leaves the choice", async () => {
    await addAppLayer(map, layerUrl("dense"));
    await addAppLayer(map, layerUrl("lasting"));
    const widget = await search("dense");
    await pick(widget, 5);
    await drawn(map);
    await clickMarker(1);
    await until(() => listed() === 13, "the app's features are listed");
    await assertAgree(widget, 5);
    const show = async (name) => {
      const index = popup().features.findIndex(({ attributes }) => attributes.NAME === name);
      if (is3x) popup().select(index);
      else popup().selectedFeatureIndex = index;
      await until(() => !popupContent(), "the app's popup is shown");
      await settle();
    };
    await show("Incident 2");
    await until(() => chosenOf(widget) === "Incident 2");
    await show("Past");
    assert.deepEqual([chosenOf(widget), selected.at(-1)], ["Incident 2", "Incident 2"]);

    widget.clear();
    assert.isTrue(isPopupOpen(map));
    assert.equal(listed(), 7, "the results have left the app's popup");
    assert.equal((is3x ? popup().getSelectedFeature() : popup().selectedFeature).attributes.NAME, "Past");
  });

  it("open by Enter, take the focus on a second Enter, and give it back on Escape", async () => {
    const widget = await search("dense");
    widget.bodyNode.querySelector("button").focus();
    for (const key of ["ArrowDown", "Enter"]) await drive("keyboard.press", key);
    await assertAgree(widget, 2);
    assert.equal(textOf(document.activeElement), "Incident 2");
    await drive("keyboard.press", "Enter");
    assert.strictEqual(document.activeElement, popupContent());
    await drive("keyboard.press", "Escape");
    await until(() => !isPopupOpen(map));
    assert.isTrue(widget.bodyNode.rows[1].contains(document.activeElement));
  });

  for (const [what, name, number, css] of [
    ["a panel", "dense", 1, "left: 380px; width: 420px; height: 500px"],
    ["a panel, for a feature that was out of sight", "cities", 1, "width: 420px; height: 500px"],
  ])
    it(`are brought clear of ${what}`, async () => {
      const widget = await search(name);
      const cover = stage(`${css}; z-index: 100; background: gray`).getBoundingClientRect();
      await pick(widget, number);
      await until(popupContent);
      const place = name === "dense" ? mercator(-118, 36) : mercator(121.47, 31.23);
      const isFree = (box) => isOnMap(box) && (box.right <= cover.left || box.left >= cover.right);
      await until(() => {
        const [x, y] = pixelOf(map, place);
        return isFree(popupBox()) && isFree({ left: x, right: x, top: y, bottom: y });
      }, "the popup and its marker are clear");
    });

  it("stay shut in an app that has switched popups off, and while the user draws", async () => {
    const widget = await search("dense");
    const allow = (on) =>
      is3x ? map.setInfoWindowOnClick(on) : map.openPopup ? (map.popupEnabled = on) : (map.popup.autoOpenEnabled = on);
    await pick(widget, 1);
    await assertAgree(widget, 1);
    allow(false);
    await pick(widget, 2);
    assert.deepEqual([chosenOf(widget), isPopupOpen(map)], ["Incident 2", false]);
    allow(true);
    widget.startDrawing();
    await sketching();
    await pick(widget, 3);
    assert.deepEqual([chosenOf(widget), isPopupOpen(map)], ["Incident 3", false]);
  });

  it("give way to a popup that the app opens on select", async () => {
    const widget = await search("dense");
    widget.on("select", () => {
      if (!is3x)
        return void (map.openPopup ? map.openPopup.bind(map) : map.popup.open.bind(map.popup))({
          content: "Mine",
          features: [],
          location: map.center,
        });
      map.infoWindow.setContent("Mine");
      map.infoWindow.show(map.extent.getCenter());
    });
    await pick(widget, 2);
    await until(() => node.textContent.includes("Mine") && !popupContent());
    assert.equal(chosenOf(widget), "Incident 2");
    widget.clear();
    assert.isTrue(isPopupOpen(map));
  });

  if (is3x) {
    it("lead through all results under the pointer in Web AppBuilder too", async () => {
      window.jimuConfig = {};
      onCleanUp(() => delete window.jimuConfig);
      const widget = await search("dense");
      await pick(widget, 1);
      closePopup(map);
      await clickMarker(3);
      await assertAgree(widget, 1);
      assert.equal(listed(), 6);
    });

    it("follow the arrows of a popup that the app sets later", async () => {
      const [Popup] = await load("esri/dijit/Popup");
      const widget = await search("dense");
      map.infoWindow.domNode.remove();
      map.setInfoWindow(new Popup({}, document.createElement("div")));
      await addAppLayer(map, layerUrl("dense"));
      await pick(widget, 2);
      await clickMarker(3);
      await assertAgree(widget, 2);
      popup().select(popup().features.findIndex(({ attributes }) => attributes.NAME === "Incident 4"));
      await until(() => chosenOf(widget) === "Incident 4");
    });

    it("work in an info window without arrows, which the app sets later", async () => {
      const [InfoWindow] = await load("esri/dijit/InfoWindowLite");
      const widget = await search("dense");
      const infoWindow = new InfoWindow({}, map.root.appendChild(document.createElement("div")));
      infoWindow.startup();
      map.setInfoWindow(infoWindow);
      await pick(widget, 2);
      await assertAgree(widget, 2);
      await drawn(map);
      const content = popupContent();
      await drive("mouse.click", ...markerOf(4));
      await until(() => popupContent() && popupContent() !== content);
      await assertAgree(widget, 2);
      widget.clear();
      assert.isFalse(isPopupOpen(map));
    });
  }
});
