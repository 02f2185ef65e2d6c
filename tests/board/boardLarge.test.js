import { assertAccessible } from "../support/axe.js";
import { assert, before, cleanUpAfterEach, describe, it, show, stage, textOf, until } from "../support/clocks.js";

const NOON = "2024-01-15T12:00Z";
const PANE = "width: 380px; height: 400px; overflow: auto";
const many = (length) => Array.from({ length }, (_, index) => ({ name: `Site ${index}`, timeZone: "Asia/Tokyo" }));

describe("a large clock board", () => {
  let ClockBoard, ClockWidget, registry;
  before(async () => {
    [ClockBoard, ClockWidget, registry] = await load("custom/ClockBoard", "custom/ClockWidget", "dijit/registry");
  });
  cleanUpAfterEach();

  const create = (places, pane = stage(PANE)) =>
    show(new ClockBoard({ places, time: NOON, clockProps: { hourCycle: "h23" } }), pane);
  const cardsOf = (board) => [...board.domNode.querySelectorAll(".clockBoardCard")];
  const timeOn = (card) => card.querySelector(".analogClockDigital")?.textContent;
  const namesOn = (board) => cardsOf(board).map((card) => card.getAttribute("aria-label"));
  const placed = (board, count) => until(() => cardsOf(board).length === count && cardsOf(board));
  const type = (board, text) => {
    board.filterNode.value = text;
    board.filterNode.dispatchEvent(new Event("input", { bubbles: true }));
  };

  it("has a working clock for every place as set returns, and builds only those that are read", () => {
    const board = create([]);
    board.set("places", many(5000));
    const clocks = board.get("clocks");
    assert.deepEqual([Array.isArray(clocks), clocks.length, board.get("places").length], [true, 5000, 5000]);
    assert.instanceOf(clocks[700], ClockWidget);
    assert.strictEqual(clocks[700], clocks[700]);
    assert.deepEqual(
      clocks.slice(700, 702).map((clock) => `${clock.get("label")} ${textOf(clock.digitalNode)}`),
      ["Site 700 21:00", "Site 701 21:00"],
    );
    assert.isTrue(cardsOf(board)[700].contains(clocks[700].domNode));
    assert.isBelow(cardsOf(board).filter(timeOn).length, 30);
  });

  it("builds the cards that are scrolled to, and releases those left behind unless the app has them", async () => {
    const board = create(many(300));
    const cards = await placed(board, 300);
    const held = board.get("clocks")[151];
    assert.deepEqual([timeOn(cards[150]), textOf(cards[150])], [undefined, "Site 150"]);
    board.set({ time: "2024-01-15T13:00Z", clockProps: { hourCycle: "h23", showSeconds: true } });
    cards[150].scrollIntoView();
    await until(() => timeOn(cards[150]) === "22:00:00");
    cards[299].scrollIntoView();
    await until(() => timeOn(cards[299]) && !timeOn(cards[150]));
    assert.isTrue(cards[151].contains(held.domNode));
  });

  it("fills a pane that was hidden, and one that scrolls in a shadow tree", async () => {
    const host = stage("display: none");
    host.attachShadow({ mode: "open" }).innerHTML = `<div style="${PANE}"><slot></slot></div>`;
    const board = create(many(300), host);
    await new Promise(requestAnimationFrame);
    assert.isBelow(cardsOf(board).filter(timeOn).length, 30);
    host.style.display = "";
    const cards = await placed(board, 300);
    cards[205].scrollIntoView();
    await until(() => timeOn(cards[205]) === "21:00");
  });

  it("has a card whole as it gets the focus, and goes to the last one with End", () => {
    const board = create(many(300));
    const card = cardsOf(board)[90];
    card.focus();
    card.dispatchEvent(new FocusEvent("focusin", { bubbles: true }));
    assert.deepEqual(cardsOf(board).slice(89, 92).map(timeOn), ["21:00", "21:00", "21:00"]);
    assert.strictEqual(document.activeElement, card);
    card.dispatchEvent(new KeyboardEvent("keydown", { key: "End", bubbles: true }));
    assert.match(document.activeElement.querySelector("[role=img]").getAttribute("aria-label"), /^Site 299, .*21:00/);
    assert.isTrue(cardsOf(board).every(({ tabIndex }) => tabIndex === 0));
  });

  it("builds every card for print, and releases them afterwards", async () => {
    const board = create(many(130));
    window.dispatchEvent(new Event("beforeprint"));
    const printed = cardsOf(board).map(timeOn);
    window.dispatchEvent(new Event("afterprint"));
    assert.deepEqual(printed, Array(130).fill("21:00"));
    await until(() => !timeOn(cardsOf(board)[129]));
  });

  it("prints the time of a place that has only a position, and whose card nobody has seen", async () => {
    const board = create([...many(101), { name: "Basel", longitude: 7.59, latitude: 47.56 }]);
    await until(() => board._lineup.zones.of(board.get("places")[101]));
    window.dispatchEvent(new Event("beforeprint"));
    const printed = timeOn(cardsOf(board)[101]);
    window.dispatchEvent(new Event("afterprint"));
    assert.deepEqual([printed, board.get("clocks")[101].get("timeZone")], ["13:00", ""]);
  });

  it("has a filter from 25 places, which finds words in names, zones and notes however they are typed", async () => {
    const board = create(many(24));
    assert.equal(board.filterNode.offsetWidth, 0);
    const places = [...many(24), { name: "Zürich office", timeZone: "Europe/Berlin", note: "Survey ⭐" }];
    board.set("places", places);
    assert.isAbove(board.filterNode.offsetWidth, 0);
    for (const query of [" ZURICH ", "office, zü", "berlin", "survey", "⭐"]) {
      type(board, query);
      assert.deepEqual([namesOn(board), textOf(board.matchesNode)], [["Zürich office"], "Results: 1"], query);
    }
    await until(() => timeOn(cardsOf(board)[0]) === "13:00");
    await assertAccessible(board.domNode);
    board.set("places", [...places]);
    assert.deepEqual([namesOn(board), board.get("clocks").length], [["Zürich office"], 25]);
    type(board, "Mars");
    assert.deepEqual([namesOn(board), textOf(board.matchesNode)], [[], "Results: 0"]);
    board.set("places", many(2));
    assert.deepEqual([namesOn(board), textOf(board.matchesNode)], [["Site 0", "Site 1"], ""]);
  });

  it("shows no old time on a card that the filter brings back", () => {
    const board = create(many(30));
    board.get("clocks").forEach(() => {});
    type(board, "29");
    board.set("time", "2024-01-15T13:00Z");
    type(board, "");
    assert.deepEqual(cardsOf(board).map(timeOn), Array(30).fill("22:00"));
  });

  it("shows how far a slow list is, until it has come", async () => {
    const board = create([]);
    const loading = board.load("/board/halves.csv");
    assert.equal(textOf(board.progressNode), "");
    await until(() => board.progressNode.querySelector("progress")?.value === 0.5);
    assert.equal(textOf(board.progressNode), "Loading…");
    await fetch("/board/finish");
    assert.isTrue(await loading);
    assert.deepEqual([board.progressNode.childNodes.length, namesOn(board)], [0, ["A", "Second one"]]);
  });

  it("leaves no clock behind, even if the app reads those of a list that has gone", () => {
    const count = registry.length;
    const board = create(many(300));
    const clocks = board.get("clocks");
    board.destroy();
    assert.deepEqual([clocks[250].get("label"), registry.length], ["Site 250", count]);
  });
});
