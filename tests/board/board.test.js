import { withAftermath } from "../support/aftermath.mjs";
import { assertAccessible } from "../support/axe.js";
import {
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  fakeTime,
  it,
  onCleanUp,
  settle,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";

const NOON = "2024-01-15T12:00Z";
const UTC = [{ name: "Old", timeZone: "UTC" }];

describe("a clock board", () => {
  let ClockBoard, ClockWidget, registry, parser;
  before(async () => {
    [ClockBoard, ClockWidget, registry, parser] = await load(
      "custom/ClockBoard",
      "custom/ClockWidget",
      "dijit/registry",
      "dojo/parser",
    );
  });
  cleanUpAfterEach();

  const create = (props) =>
    show(
      new ClockBoard({ clockProps: { hourCycle: "h23" }, ...props }),
      stage("width: 380px; height: 400px; overflow: auto"),
    );
  const names = (board) => board.get("clocks").map((clock) => clock.get("label"));
  const times = (board) => board.get("clocks").map((clock) => textOf(clock.digitalNode));
  const texts = (board, part) => [...board.domNode.querySelectorAll(`.clockBoard${part}`)].map(textOf);

  for (const url of ["/fixtures/places.csv", "/fixtures/places.json"]) {
    it(`shows the places of ${url} at one instant`, async () => {
      const board = create({ time: NOON });
      assert.isTrue(await board.load(url));
      await until(() => !times(board).includes("…"));
      assert.deepEqual(times(board), ["13:00", "09:00", "17:45", "08:30"]);
      assert.deepEqual(texts(board, "Sky"), ["Day", "Day", "Day", "Day"]);
      assert.instanceOf(board.get("clocks")[0], ClockWidget);
      await assertAccessible(board.domNode);
    });
  }

  it("gives each card a schedule, a warning, patterns and a notice in its own zone, all within the card", async () => {
    const clockProps = {
      until: "06:00, 14:00, 22:00",
      warnMinutes: 15,
      showChange: true,
      showDate: true,
      timeFormat: "HH:mm:ss zzzz",
      dateFormat: "EEEE d MMMM yyyy, 'week' w",
    };
    const places = [
      { name: "Berlin", timeZone: "Europe/Berlin" },
      { name: "Tokyo", timeZone: "Asia/Tokyo" },
    ];
    const board = create({ places, time: "2024-03-28T04:50Z", clockProps: JSON.stringify(clockProps) });
    const clocks = board.get("clocks");
    const lines = (name) => clocks.map((clock) => textOf(clock[name]));
    await until(() => lines("changeNode")[0] && lines("countdownNode").every(Boolean));
    assert.deepEqual(times(board), ["05:50:00 Central European Standard Time", "13:50:00 Japan Standard Time"]);
    assert.deepEqual(lines("dateNode"), Array(2).fill("Thursday 28 March 2024, week 13"));
    assert.match(lines("changeNode").join("|"), /^Clocks go forward .* Mar 31 .*\|$/);
    assert.isTrue(clocks.every(({ domNode }) => domNode.hasAttribute("data-soon")));
    board.set("time", "2024-03-28T05:10Z");
    assert.deepEqual(
      clocks.map((clock) => clock.get("until")),
      [new Date("2024-03-28T14:00+01:00"), new Date("2024-03-28T22:00+09:00")],
    );
    for (const clock of clocks) {
      const card = clock.domNode.closest(".clockBoardCard").getBoundingClientRect();
      for (const name of ["digitalNode", "dateNode", "countdownNode", "changeNode"]) {
        const range = document.createRange();
        range.selectNodeContents(clock[name]);
        for (const { left, right, bottom } of range.getClientRects())
          assert.isTrue(left >= card.left && right <= card.right && bottom <= card.bottom, name);
      }
    }
    board.set("clockProps", { hourCycle: "h23" });
    await until(() => [...lines("changeNode"), ...lines("countdownNode")].join("") === "");
    assert.deepEqual([times(board), board.get("error")], [["06:10", "14:10"], ""]);
  });

  it("shows and speaks the other time where two zones overlap, within the card", async () => {
    const board = create({ places: [{ name: "Kashgar", longitude: 75.99, latitude: 39.47 }], time: NOON });
    const [{ otherNode, digitalNode, domNode }] = board.get("clocks");
    await until(() => textOf(otherNode));
    assert.equal(textOf(digitalNode), "20:00");
    assert.include(textOf(otherNode), "18:00");
    assert.include(domNode.getAttribute("aria-label"), "18:00");
    assert.isAbove(otherNode.offsetHeight, 0);
    assert.isAtMost(otherNode.scrollWidth, domNode.closest(".clockBoardCard").clientWidth);
  });

  it("refuses another library's pattern once, with the one that was meant", () => {
    captureConsole("warn");
    const board = create({ places: UTC, clockProps: { dateFormat: "DD/MM/YYYY" } });
    assert.match(board.get("error"), /clockProps\.dateFormat.*dd\/MM\/yyyy$/);
    assert.equal(board.get("clocks")[0].get("error"), "");
  });

  it("takes plain attributes without running them", async () => {
    const node = stage();
    node.innerHTML = `<div data-dojo-type="custom/ClockBoard" places='${JSON.stringify(UTC)}' time="${NOON}" clockProps='{"hourCycle": "h23"}'></div>`;
    parser.parse(node);
    const board = await until(() => registry.findWidgets(node)[0]);
    onCleanUp(() => board.destroy());
    assert.deepEqual(times(board), ["12:00"]);
  });

  it("reports every bad row, shows the others and keeps text as text", async () => {
    captureConsole("warn");
    const board = create({
      places: [{ name: "<b>A</b>", tz: "UTC", note: "<i>B</i>" }, ...Array(7).fill({ name: "X", tz: "Mars" })],
    });
    assert.deepEqual([names(board), texts(board, "Note")], [["<b>A</b>"], ["<i>B</i>"]]);
    assert.match(board.get("error"), /^Row 2: X – “Mars”/);
    assert.include(textOf(board.moreNode), "Row 8");
    await assertAccessible(board.domNode);
    board.set("places", UTC);
    assert.equal(board.get("error"), "");
  });

  it("keeps the old board for a list that it refuses, and says why", async () => {
    captureConsole("warn");
    const board = create({ places: UTC });
    for (const [source, cause] of [
      ["/board/none.csv", "404"],
      ["/board/declared.csv", "10 MB"],
      [new File(["a,b"], "a.csv"), "a.csv"],
      ["/board/endless.csv", "10 MB"],
      [new Blob([`name,tz\n${"A,UTC\n".repeat(5001)}`]), "5,000"],
      [42, "42"],
    ]) {
      assert.isFalse(await board.load(source));
      assert.include(board.get("error"), cause);
      assert.deepEqual([names(board), board.get("url")], [["Old"], ""]);
    }
  });

  it("keeps the last good value of each property", () => {
    captureConsole("warn");
    const board = create({ places: UTC, time: NOON });
    for (const [name, value] of [
      ["time", "soon"],
      ["places", 7],
      ["map", "x y"],
      ["clockProps", { dial: 13 }],
    ]) {
      const before = board.get(name);
      board.set(name, value);
      assert.strictEqual(board.get(name), before);
    }
    assert.match(board.get("error"), /soon.*7.*x y.*13/);
  });

  it("has room for two cards in a slot without a width, and fits a narrow one", () => {
    const widths = ["", "display: flex; width: 200px"].map(
      (css) => show(new ClockBoard({ places: UTC }), stage(css)).listNode.offsetWidth,
    );
    assert.deepEqual(widths, [310, 200]);
  });

  it("lets a newer list win over a slow one", async () => {
    const board = create();
    const slow = board.load("/board/slow.csv");
    board.set("places", UTC);
    assert.isFalse(await slow);
    assert.deepEqual([names(board), board.get("error")], [["Old"], ""]);
  });

  const changeFile = (text) => fetch(`/board/changing.csv?set=${encodeURIComponent(text)}`, { cache: "no-store" });

  it("gets the changed file when it loads a URL again, also from another origin that takes no preflight", async () => {
    const board = create();
    for (const origin of [location.origin, `http://localhost:${location.port}`]) {
      for (const name of ["First", "Second"]) {
        await changeFile(`name,tz\n${name},UTC`);
        assert.isTrue(await board.load(`${origin}/board/changing.csv`), board.get("error"));
        assert.deepEqual(names(board), [name]);
      }
    }
  });

  for (const page of ["<!-- 503 --><!doctype html><title>Back soon</title>", "<h1>Back soon</h1>", "Back soon"]) {
    it(`takes the page “${page}” at its URL for an outage, and heals`, async () => {
      captureConsole("warn");
      await changeFile(page);
      const board = create({ places: UTC });
      assert.isFalse(await board.load("/board/changing.csv"));
      assert.include(board.get("error"), "gave a web page");
      assert.deepEqual(names(board), ["Old"]);
      await changeFile("name,tz\nBack,UTC");
      dispatchEvent(new Event("online"));
      await until(() => names(board)[0] === "Back");
      assert.deepEqual([board.get("error"), board.get("url")], ["", "/board/changing.csv"]);
    });
  }

  it("reads a table that a script sends as HTML", async () => {
    assert.isTrue(await create().load("/board/script.php"));
  });

  it("does not bring back a URL that was emptied when its encoding or fields change", async () => {
    const board = create();
    await board.load("/fixtures/places.csv");
    board.set("url", "");
    board.set({ encoding: "windows-1250", fields: { name: "name" } });
    assert.equal(board.get("url"), "");
    assert.isFalse(board.listNode.hasAttribute("aria-busy"));
    assert.lengthOf(names(board), 4);
  });

  it("reads the places on show with new fields, once the URL that was to replace them is emptied", () => {
    const board = create({ places: [{ name: "A", code: "B", tz: "UTC" }], url: "/board/slow.csv" });
    board.set("url", "");
    board.set("fields", { name: "code" });
    assert.deepEqual([names(board), board.get("url")], [["B"], ""]);
  });

  it("loads a picture from beside the list, and drops it when it is broken", async () => {
    const board = create();
    await board.load("/board/pictures.csv");
    const { src, referrerPolicy, loading } = board.domNode.querySelector("img");
    assert.deepEqual([src, referrerPolicy, loading], [`${location.origin}/board/broken.png`, "no-referrer", "lazy"]);
    await until(() => !board.domNode.querySelector("img"));
  });

  it("keeps the date and the sky current on one timer, off screen too", async () => {
    const time = await fakeTime(new Date(2024, 0, 15, 17, 59, 30));
    const hoursAhead = -new Date().getTimezoneOffset() / 60;
    const zone = (hours) => `UTC${hours < 0 ? "" : "+"}${hours}`;
    const board = create({
      places: [...Array(9).fill({ name: "A", tz: zone(hoursAhead) }), { name: "B", tz: zone(hoursAhead + 6) }],
    });
    await settle();
    assert.deepEqual([texts(board, "Sky")[8], texts(board, "Date")[9]], ["Day", ""]);
    time.tick(31_000);
    assert.deepEqual([texts(board, "Sky")[8], texts(board, "Date")[9]], ["Night", "tomorrow"]);
    assert.equal(time.countTimers(), 1);
  });

  it("draws a new time only in view at first, yet never shows or tells an old one", async () => {
    const board = create({ places: Array(80).fill(UTC[0]), time: NOON });
    const clocks = [...board.get("clocks")];
    board.set("time", "2024-01-15T15:00Z");
    assert.deepEqual([times(board)[0], times(board)[79]], ["15:00", "12:00"]);
    assert.equal(clocks[50].get("time").toISOString(), "2024-01-15T15:00:00.000Z");
    clocks[79].domNode.scrollIntoView();
    await new Promise(requestAnimationFrame);
    assert.equal(times(board)[79], "15:00");
    await until(() => times(board).every((text) => text === "15:00"));
    board.set("time", null);
    assert.isTrue(clocks.every((clock) => clock.get("live")));
  });

  it("hands its language and clockProps on to the clocks that it has", async () => {
    const board = create({ places: UTC, time: NOON, clockProps: { dial: 24 } });
    const [clock] = board.get("clocks");
    board.set({ lang: "de", clockProps: { size: 60 } });
    await until(() => texts(board, "Sky")[0] === "Tag");
    assert.deepEqual(
      ["lang", "dial", "size"].map((name) => clock.get(name)),
      ["de", 12, 60],
    );
  });

  it("leaves nothing behind when it is destroyed during a load", async () => {
    const count = registry.length;
    const board = create({ places: UTC });
    await withAftermath(async () => {
      const loading = board.load("/board/slow.csv");
      board.destroy();
      board.destroy();
      assert.isFalse(await loading);
    });
    assert.equal(registry.length, count);
  });
});
