// How the zones share a map with what lies over it, and what they paint again.
import { assert, before, cleanUpAfterEach, describe, it, onCleanUp, show, stage, until } from "../support/clocks.js";
import { loadedMap, MAP_HEIGHT, MAP_WIDTH, mercator } from "../support/maps.js";
import { watchLabels } from "./watchLabels.js";

const JULY = "2024-07-15T12:00Z";
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

describe("TimeZones on a map", () => {
  let ClockWidget, TimeZones;
  before(async () => {
    [ClockWidget, TimeZones] = await load("custom/ClockWidget", "custom/TimeZones");
  });
  cleanUpAfterEach();

  /** One time fills the view, so there is one label, in its middle. */
  async function overGermany() {
    const labels = watchLabels();
    const { map } = await loadedMap(mercator(10, 51), { width: 2e5 });
    const zones = show(new TimeZones({ map, time: JULY, hourCycle: "h23" }), stage("left: 900px"));
    const isOver = (rect) => labels.rects.some((label) => overlap(label, rect));
    labels.areAtHome = () => until(() => isOver(new DOMRect(MAP_WIDTH / 2 - 40, MAP_HEIGHT / 2 - 20, 80, 40)));
    labels.avoid = (node) => until(() => labels.rects.length && !isOver(node.getBoundingClientRect()));
    await labels.become("14:00");
    await labels.areAtHome();
    return { labels, zones };
  }

  const MIDDLE = "position: absolute; left: 300px; top: 200px; width: 200px; height: 100px";
  function add(html, parent = document.body) {
    parent.insertAdjacentHTML("beforeend", html);
    const node = parent.lastElementChild;
    onCleanUp(() => node.remove());
    return node;
  }

  it("moves a label out from under whatever comes to lie over it, and back when that goes", async () => {
    const { labels } = await overGermany();
    const panel = add(`<div style="${MIDDLE}; background: white"></div>`);
    await labels.avoid(panel);
    panel.hidden = true;
    await labels.areAtHome();

    const mark = add(`<div style="${MIDDLE}; border: 2px solid; pointer-events: none"></div>`);
    await labels.avoid(mark);
    mark.remove();
    await labels.areAtHome();

    const host = add("<div></div>");
    host.attachShadow({ mode: "open" }).innerHTML = `<p style="${MIDDLE}">Some text</p>`;
    await labels.avoid(host.shadowRoot.firstChild);
    host.remove();
    await labels.areAtHome();

    const clock = show(new ClockWidget({ size: 160 }), add(`<div style="${MIDDLE}"></div>`));
    await labels.avoid(clock.domNode.querySelector("svg"));
  });

  it("minds nothing that is clear, hidden, cut off or behind the map, nor a veil over all of it", async () => {
    const { labels } = await overGermany();
    const panel = add(`<div style="${MIDDLE}; background: white"></div>`);
    await labels.avoid(panel);
    add(`<div style="${MIDDLE}"></div>`);
    for (const style of ["visibility: hidden", "opacity: 0", "z-index: -1"])
      add(`<div style="${MIDDLE}; background: white; ${style}"></div>`);
    add(`<div style="position: absolute; inset: 0 auto auto 0; width: 9px; height: 9px; overflow: hidden">
      <div style="${MIDDLE}; background: white; pointer-events: none"></div></div>`);
    add('<div style="position: fixed; inset: 0; background: #0004"></div>');
    panel.remove();
    await labels.areAtHome();
  });

  it("paints only its labels for a new time, and all of it when a clock changes", async () => {
    const { labels, zones } = await overGermany();
    const { pictureCount } = labels;
    zones.set("time", "2024-07-15T12:15Z");
    await labels.become("14:15");
    assert.equal(labels.pictureCount, pictureCount);
    zones.set("time", "2024-01-15T12:15Z");
    await labels.become("13:15");
    assert.equal(labels.pictureCount, pictureCount + 1);
  });

  it("unfolds a legend in its language, and folds it with Escape", async () => {
    const { zones } = await overGermany();
    const button = zones.domNode.querySelector("button");
    const state = () => [button.getAttribute("aria-expanded"), /Date line/.test(zones.domNode.innerText)];
    assert.deepEqual([button.getAttribute("aria-label"), ...state()], ["Legend", "false", false]);
    button.focus();
    await drive("keyboard.press", "Enter");
    assert.deepEqual(state(), ["true", true]);
    await drive("keyboard.press", "Escape");
    assert.deepEqual(state(), ["false", false]);
    button.click();
    zones.set("lang", "de");
    await until(() => /Datumsgrenze/.test(zones.domNode.innerText));
  });

  it("follows a change of the pixel ratio", async () => {
    const { labels } = await overGermany();
    const { pictureCount } = labels;
    const { height } = labels.canvases[0];
    const [width, windowHeight] = [innerWidth, innerHeight];
    // An emulated screen tells the page of a new ratio only along with a new size. The map keeps its own.
    const setRatio = (ratio) =>
      drive("setViewport", { width: width + ratio - 1, height: windowHeight, deviceScaleFactor: ratio });
    onCleanUp(() => setRatio(1));
    await setRatio(2);
    await until(() => labels.canvases[0]?.height === 2 * height && labels.pictureCount > pictureCount);
  });
});
