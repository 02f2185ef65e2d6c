// The order of the cards, what the filter finds, and their shapes.
import { assertAccessible } from "../support/axe.js";
import {
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  fakeTime,
  isShown,
  it,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { gatedZoneData } from "./zoneGate.js";

const [JANUARY, JULY] = ["2024-01-15T12:00Z", "2024-07-15T12:00Z"];
const PANE = "width: 360px; height: 400px; overflow: auto";
const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg"/>')}`;
const zoned = (zones) => Object.entries(zones).map(([name, timeZone]) => ({ name, timeZone }));
const many = (length, zoneOf = () => "Asia/Tokyo") =>
  Array.from({ length }, (_, index) => ({ name: `Site ${index}`, timeZone: zoneOf(index) }));
/** London is behind Lagos in winter, and level with it in summer. */
const WEST_AFRICA = zoned({ Lagos: "Africa/Lagos", London: "Europe/London", Accra: "Africa/Accra" });

describe("a board's cards", () => {
  let ClockBoard;
  before(async () => {
    [ClockBoard] = await load("custom/ClockBoard");
  });
  cleanUpAfterEach();

  const create = (options, pane = stage(PANE)) => show(new ClockBoard({ time: JANUARY, ...options }), pane);
  const cardsOf = (board) => [...board.domNode.querySelectorAll(".clockBoardCard")];
  const namesOn = (board) => cardsOf(board).map((card) => card.getAttribute("aria-label"));
  const become = (board, names) => until(() => `${namesOn(board)}` === `${names}`, `the cards are ${names}`);
  const placed = (board, count) => until(() => cardsOf(board).length === count && cardsOf(board));
  const boxOf = (card, selector) => card.querySelector(selector).getBoundingClientRect();
  const type = (board, text) => {
    board.filterNode.value = text;
    board.filterNode.dispatchEvent(new Event("input", { bubbles: true }));
  };

  describe("in order", () => {
    it("go by name in the board's language, with numbers in order, while places and clocks keep the list's", () => {
      const names = ["Zug", "Site 10", "Örebro", "Site 2", "oslo"];
      const board = create({ sort: "name", places: names.map((name) => ({ name, timeZone: "UTC" })) });
      assert.deepEqual(namesOn(board), ["Örebro", "oslo", "Site 2", "Site 10", "Zug"]);
      board.set("lang", "sv");
      assert.deepEqual(namesOn(board), ["oslo", "Site 2", "Site 10", "Zug", "Örebro"]);
      const inList = [board.get("places").map(({ name }) => name), board.get("clocks").map(({ label }) => label)];
      assert.deepEqual(inList, [names, names]);
      captureConsole("warn");
      board.set("sort", "size");
      assert.deepEqual([board.get("sort"), namesOn(board)[0]], ["name", "oslo"]);
      board.set("sort", "list");
      assert.deepEqual([namesOn(board), board.get("error")], [names, ""]);
    });

    it("go west first at the instant shown, equals as in the list, and keep the focus when a clock changes", () => {
      const ends = zoned({ Kiritimati: "Pacific/Kiritimati", Honolulu: "Pacific/Honolulu" });
      const board = create({ sort: "offset", places: [...ends, ...WEST_AFRICA] });
      assert.deepEqual(namesOn(board), ["Honolulu", "London", "Accra", "Lagos", "Kiritimati"]);
      const london = cardsOf(board)[1];
      london.focus();
      board.set("time", JULY);
      assert.deepEqual(namesOn(board), ["Honolulu", "Accra", "Lagos", "London", "Kiritimati"]);
      assert.strictEqual(document.activeElement, london);
    });

    it("change places when the clocks change while the board is live", async () => {
      const time = await fakeTime("2024-03-31T00:59:30Z");
      const board = create({ sort: "offset", time: null, places: WEST_AFRICA });
      assert.deepEqual(namesOn(board), ["London", "Accra", "Lagos"]);
      time.tick(31_000);
      assert.deepEqual(namesOn(board), ["Accra", "Lagos", "London"]);
    });

    it("take their place when the zone at a position arrives", async () => {
      const { zoneData, open } = gatedZoneData();
      const vigo = { name: "Vigo", longitude: -8.72, latitude: 42.24 };
      const board = create({ sort: "offset", clockProps: { zoneData }, places: [...WEST_AFRICA, vigo] });
      assert.deepEqual(namesOn(board), ["Vigo", "London", "Accra", "Lagos"]);
      open();
      await become(board, ["London", "Accra", "Lagos", "Vigo"]);
    });

    it("have those built at once that come first on a long board", () => {
      const board = create({ sort: "name", places: many(300).reverse() });
      assert.match(textOf(cardsOf(board)[0]), /Site 0\s*9:00 PM/);
      assert.equal(board.get("clocks")[0].get("label"), "Site 299");
    });

    it("leave a long board scrolled as far as it was, with each card once and none at an old time", async () => {
      const pane = stage(`${PANE}; overflow-anchor: none`);
      const places = many(400, (index) => WEST_AFRICA[index % 3].timeZone);
      const board = create({ sort: "offset", places, clockProps: { hourCycle: "h23" } }, pane);
      const focused = (await placed(board, 400))[200];
      focused.focus();
      const { scrollTop } = pane;
      board.set("time", JULY);
      assert.deepEqual([pane.scrollTop, document.activeElement === focused], [scrollTop, true]);
      const times = cardsOf(board).flatMap((card) => card.querySelector(".analogClockDigital")?.textContent ?? []);
      assert.deepEqual(times, [...times].sort());
      const inAccra = ({ timeZone }) => timeZone === "Africa/Accra";
      const expected = [...places.filter(inAccra), ...places.filter((place) => !inAccra(place))];
      await become(
        board,
        expected.map(({ name }) => name),
      );
    });
  });

  describe("in the filter", () => {
    it("are found by the zone at their position, also if that arrives after the words", async () => {
      const { zoneData, open } = gatedZoneData();
      const places = [...many(200), { name: "Basel", longitude: 7.59, latitude: 47.56 }];
      const board = create({ places, clockProps: { zoneData } });
      type(board, "europe zurich");
      assert.deepEqual(namesOn(board), []);
      open();
      await become(board, ["Basel"]);
      assert.equal(textOf(board.matchesNode), "Results: 1");
    });

    it("are found by their town, which they show, and stay in order", () => {
      const board = create({ sort: "name" });
      const inPortland = (name) => ({ name, timeZone: "America/Los_Angeles", foundTown: "Portland, Oregon, US" });
      board.set("places", [inPortland("Works"), ...many(30), inPortland("Depot")]);
      assert.isFalse(isShown(cardsOf(board)[1].querySelector(".clockBoardTown")));
      type(board, "oregon");
      assert.deepEqual(namesOn(board), ["Depot", "Works"]);
      assert.include(cardsOf(board)[0].innerText, "Portland, Oregon, US");
    });
  });

  describe("without a dial", () => {
    const clockProps = { showDial: false, showZone: false };

    for (const dir of ["ltr", "rtl"]) {
      it(`are rows with the name at the start and the time at the end, in ${dir} on a phone`, async () => {
        const long = { name: "A regional distribution centre with a long name", timeZone: "UTC", note: "x".repeat(90) };
        const board = create({ dir, clockProps, time: null, places: [...WEST_AFRICA, long] });
        for (const card of cardsOf(board)) {
          const [name, time] = [boxOf(card, ".analogClockLabel"), boxOf(card, ".analogClockDigital")];
          assert.isTrue(dir === "ltr" ? name.right <= time.left : time.right <= name.left);
          assert.isBelow(time.top, name.bottom);
          assert.deepEqual([card.offsetWidth, card.scrollWidth], [board.listNode.offsetWidth, card.clientWidth]);
        }
        assert.isBelow(cardsOf(board)[0].offsetHeight, 70);
        await assertAccessible(board.domNode);
      });
    }

    it("stay tall where every place has a picture, and in a mixed list have it at their side", () => {
      const pictured = WEST_AFRICA.map((place) => ({ ...place, image: PICTURE }));
      const board = create({ clockProps, places: pictured });
      const [picture, name] = ["img", ".analogClockLabel"].map((selector) => () => boxOf(cardsOf(board)[0], selector));
      assert.isAtMost(picture().bottom, name().top);
      board.set("places", [...pictured, ...many(1)]);
      assert.isAtMost(picture().right, name().left);
      assert.isAbove(picture().height, 40);
    });

    it("are about as high before they are built as after, also those that have had a dial", async () => {
      const board = create({ time: null, places: many(300) });
      const cards = await placed(board, 300);
      const isBuilt = (card) => !card.hasAttribute("data-unbuilt");
      for (const index of [150, 299]) {
        cards[index].scrollIntoView();
        await until(() => isBuilt(cards[index]));
      }
      await until(() => !isBuilt(cards[150]));
      board.set("clockProps", { showDial: false });
      for (const index of [80, 150]) assert.closeTo(cards[index].offsetHeight, cards[0].offsetHeight, 20);
    });
  });
});
