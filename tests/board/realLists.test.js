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
import { sheetXml, workbookOf, zipOf } from "./workbooks.js";

const KML = `<?xml version="1.0" encoding="UTF-8"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder><Placemark>
  <name>Harbour &amp; pier</name><description><![CDATA[<b>Quay</b> 3<img src="/never.png"><script>window.ran = true</script>]]></description>
  <Point><coordinates>10.75,59.91,0</coordinates></Point></Placemark></Folder></Document></kml>`;
const GPX =
  '<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1"><wpt lat="59.91" lon="10.75"><name>Harbour &amp; pier</name><desc>Quay 3</desc></wpt></gpx>';

describe("a list as people bring it", () => {
  let ClockBoard;
  before(async () => {
    [ClockBoard] = await load("custom/ClockBoard");
  });
  cleanUpAfterEach();

  function create(props) {
    captureConsole("warn");
    return show(
      new ClockBoard({ clockProps: { hourCycle: "h23" }, time: "2024-07-15T12:00Z", ...props }),
      stage("width: 700px"),
    );
  }
  const cards = (board) =>
    board
      .get("clocks")
      .map((clock) => `${clock.get("label")} ${textOf(clock.digitalNode)}`)
      .join(", ");

  for (const [file, expected, error] of [
    ["number-as-zone.csv", "Lakeside Strip 08:00, Ganga Field 17:30, Moor Field 13:00"],
    ["unreadable-zone.csv", "Depot A 06:00, Depot B 08:00, Depot C 14:00", /“North”.*“EST”[^\\]*$/],
    ["hemisphere-columns.csv", "Lima 07:00, Denver 06:00"],
    ["dash-minus.csv", "Denver 06:00, Lima 07:00"],
    ["dms-columns.csv", "Lima 07:00"],
    ["wrapped-heading.csv", "Chicago 07:00"],
    ["tzone-only.csv", "JFK 08:00"],
    ["xy-and-lonlat.csv", "Depot 06:00"],
    ["facility-city.csv", "Pump 4 07:00, Pump 5 07:00"],
    ["null-marker.csv", "Oslo 14:00, Bergen 14:00"],
    ["header-only.csv", "", /has a header, but no rows/],
    ["zone-far-from-position.csv", "Brno 07:00", /Row 2: Brno.*7 hours apart/],
    ["gis-export.csv", "Lima 07:00, Nairobi 15:00"],
    ["compound-headings.csv", "Harbour 14:00"],
    ["one-position-column.csv", "Harbour 14:00"],
    ["wkt.csv", "Harbour 14:00"],
    ["hemisphere-in-heading.csv", "Pier 08:00"],
    ["not-geocoded.csv", "Pier 08:00", /Row 3: .*No position/],
    ["headings-de.csv", "Werk 14:00"],
    ["headings-zh.csv", "仓库 20:00"],
    ["minutes-ja.csv", "那覇 21:00"],
    ["sales-zone.csv", "A 14:00, B 14:00, C 14:00"],
    ["display-names.csv", "Pier 08:00, Tower 21:00"],
    ["query-response.json", "North gauge 07:00", /left places out/],
    ["unknown-headings.csv", "", /no column for timeZone \/ longitude, latitude \/ city.*Stelle, Hoch, Rechts/],
  ]) {
    it(`shows ${file}`, async () => {
      const board = create();
      await board.load(`/fixtures/lists/${file}`);
      await until(() => cards(board) === expected);
      assert.match(board.get("error"), error ?? /^$/);
    });
  }

  it("takes the names of the columns before the list or after it", async () => {
    const [url, fields] = [
      "/fixtures/lists/unknown-headings.csv",
      { name: "Stelle", latitude: "hoch", longitude: "Rechts" },
    ];
    const boards = [
      create({ url, fields: JSON.stringify(fields) }),
      create({ url }),
      create({ places: [{ Stelle: "Hafen", Hoch: 53.54, Rechts: 9.97 }] }),
    ];
    await until(() => boards[1].get("error"));
    for (const board of boards.slice(1)) board.set("fields", fields);
    await until(() => boards.every((board) => cards(board) === "Hafen 14:00" && !board.get("error")));
    boards[2].set("fields", { ...fields, note: "Notiz" });
    assert.include(boards[2].get("error"), "note (Notiz)");
  });

  for (const [format, content] of Object.entries({
    KML,
    GPX,
    KMZ: zipOf({ "doc.kml": KML }),
    XLSX: workbookOf(
      sheetXml({ 1: ["Read me"] }),
      sheetXml({ 2: ["Name", "Lat", "Lon", "Note"], 3: ["Harbour &amp; pier", 59.91, 10.75, "Quay 3"] }),
    ),
  })) {
    it(`opens ${format}`, async () => {
      const board = create();
      await board.load(new Blob([content]));
      assert.deepEqual(
        [board.get("places"), board.get("error")],
        [[{ name: "Harbour & pier", longitude: 10.75, latitude: 59.91, note: "Quay 3" }], ""],
      );
      assert.isUndefined(window.ran);
    });
  }

  it("expands no XML entity", async () => {
    const board = create();
    assert.isFalse(await board.load(new Blob([`<!DOCTYPE gpx [<!ENTITY a "many">]>${GPX.replace("Harbour", "&a;")}`])));
    assert.include(board.get("error"), "ENTITY");
  });

  it("clips a very long name and note on the card, and keeps them in `places`", () => {
    const place = { name: "N".repeat(5000), timeZone: "UTC", note: "😀".repeat(5000) };
    const board = create({ places: [place] });
    assert.deepEqual(board.get("places"), [place]);
    assert.isBelow(board.listNode.offsetHeight, 1000);
    assert.match(textOf(board.domNode.querySelector(".clockBoardNote")), /^😀{300}…$/u);
  });
});
