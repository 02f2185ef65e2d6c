import {
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  it,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";

describe("a board of towns", () => {
  let ClockBoard;
  before(async () => {
    [ClockBoard] = await load("custom/ClockBoard");
  });
  cleanUpAfterEach();

  function create(props) {
    captureConsole("warn");
    const board = new ClockBoard({ clockProps: { hourCycle: "h23" }, time: "2024-07-15T12:00Z", ...props });
    return show(board, stage("width: 700px"));
  }
  const cards = (board) => board.get("clocks").map((clock) => `${clock.get("label")} ${textOf(clock.digitalNode)}`);
  const towns = (board) => [...board.domNode.querySelectorAll(".clockBoardTown")].map(textOf);
  async function boardOf(file) {
    const board = create();
    assert.isTrue(await board.load(`/fixtures/lists/${file}`));
    return board;
  }

  /** The names of the files of towns that are asked for while `work` runs. */
  async function filesLoadedBy(work) {
    const scripts = [];
    const note = (changes) => scripts.push(...changes.flatMap(({ addedNodes }) => [...addedNodes]));
    const observer = new MutationObserver(note);
    observer.observe(document.head, { childList: true });
    await work();
    note(observer.takeRecords());
    observer.disconnect();
    return scripts.flatMap(({ src }) => /towns\/\w+-(\w+)\.js|(townRows)/.exec(src)?.slice(1).join("") ?? []).sort();
  }

  it("loads nothing of towns for rows that have zones or positions", async () => {
    const list = new Blob(["Office,City,Country,Lat,Lon,tz\nA,Oslo,Norway,59.9,10.7,\nB,Lima,Peru,,,America/Lima"]);
    assert.isEmpty(await filesLoadedBy(async () => assert.isTrue(await create().load(list))));
  });

  it("shows each office at its town, and loads only the countries that are named", async () => {
    let board;
    const files = await filesLoadedBy(async () => (board = await boardOf("towns.csv")));
    assert.deepEqual(
      files.filter((name) => name !== "townRows"),
      ["JP", "PT", "US"],
    );
    const times = [
      "Northwest 05:00",
      "Northeast 08:00",
      "Gulf 07:00",
      "Border 06:00",
      "Atlantic 12:00",
      "Kansai 21:00",
    ];
    assert.deepEqual(cards(board), times);
    assert.deepEqual(towns(board).slice(0, 2), ["Portland, Oregon, US", "Portland, Maine, US"]);
    assert.deepEqual([board.get("error"), textOf(board.notesNode)], ["", ""]);
    assert.deepEqual(board.get("columns").read, {
      name: "Office name",
      city: "City",
      region: "State",
      country: "Country",
    });
  });

  it("reads towns from one cell, and tells which Springfields there are", async () => {
    const board = await boardOf("towns-one-column.csv");
    assert.deepEqual(cards(board), ["Depot 06:00", "Plant 20:00"]);
    assert.match(
      board.get("error"),
      /^Row 4: Yard – “Springfield, USA” can be any of these: Springfield, Illinois, US · /,
    );
    assert.include(textOf(board.notesNode), "Perth, Western Australia");
  });

  it("takes a country in the zone's column for the town's", async () => {
    const board = await boardOf("country-as-zone.csv");
    assert.deepEqual([cards(board), board.get("error")], [["Ponta Delgada 12:00", "Calgary 06:00"], ""]);
  });

  it("reads a list in its own language", async () => {
    const board = create();
    await board.load(new Blob(["Standort;Stadt;Land\nWerk;München;Deutschland\nVertrieb;Chicago;Vereinigte Staaten"]));
    assert.deepEqual(cards(board), ["Werk 14:00", "Vertrieb 07:00"]);
  });

  it("has the other places as `set` returns, and then the towns", async () => {
    const board = create();
    board.set("places", [
      { name: "A", city: "Oslo", country: "NO" },
      { name: "B", timeZone: "Asia/Tokyo" },
    ]);
    assert.deepEqual([cards(board), board.get("error")], [["B 21:00"], ""]);
    await until(() => board.get("places").length === 2);
    assert.deepEqual(cards(board), ["A 14:00", "B 21:00"]);
  });

  it("keeps the clocks that `set` gave for the zone Portugal, and says that it has several times", async () => {
    const board = create({ places: [{ name: "Head office", timeZone: "Portugal" }] });
    const [clock] = board.get("clocks");
    await until(() => textOf(board.notesNode).includes("“Portugal” has several times"));
    assert.strictEqual(board.get("clocks")[0], clock);
    assert.deepEqual(cards(board), ["Head office 13:00"]);
  });

  it("takes its own places again at once, with their towns", async () => {
    const first = await boardOf("towns.csv");
    const second = create({ places: JSON.stringify(first.get("places")) });
    assert.deepEqual(second.get("places"), first.get("places"));
    assert.deepEqual(towns(second), towns(first));
  });
});
