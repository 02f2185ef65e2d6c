import { assert, before, captureConsole, cleanUpAfterEach, describe, it, show, stage } from "../support/clocks.js";
import { sheetXml, workbookOf, workbookWith, zipOf } from "./workbooks.js";

const kmlOf = (content) => `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${content}</Document></kml>`;
const pin = (name, more = "", at = "10.75,59.91") =>
  `<Placemark><name>${name}</name>${more}<Point><coordinates>${at}</coordinates></Point></Placemark>`;
const line = (more = "") =>
  `<Placemark><name>Road</name>${more}<LineString><coordinates>10,59 11,60</coordinates></LineString></Placemark>`;
const link = (href) => `<NetworkLink><Link><href>${href}</href></Link></NetworkLink>`;
const gpxOf = (content) => `<gpx xmlns="http://www.topografix.com/GPX/1/1">${content}</gpx>`;

/** A list of these names, by the browser's own table of the code page. */
function encoded(names, label) {
  const decoder = new TextDecoder(label);
  const codes = new Map();
  for (let byte = 0; byte < 256; byte++) codes.set(decoder.decode(Uint8Array.of(byte)), [byte]);
  if (!/^windows|^mac/.test(label))
    for (let lead = 0xfe; lead > 0x80; lead--)
      for (let trail = 0x40; trail < 0xff; trail++)
        codes.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
  const text = `name,tz\n${names.map((name) => `${name},UTC\n`).join("")}`;
  return Uint8Array.from([...text].flatMap((character) => codes.get(character)));
}

describe("a place file", () => {
  let ClockBoard;
  before(async () => {
    [ClockBoard] = await load("custom/ClockBoard");
  });
  cleanUpAfterEach();

  /** Loads a fixture by its name, or else the content itself, onto a board that shows one old place. */
  async function open(file, props) {
    captureConsole("warn");
    const board = show(new ClockBoard({ places: [{ name: "Old", timeZone: "UTC" }], ...props }), stage("width: 700px"));
    await board.load(/^[\w-]+\.\w+$/.test(file) ? `/fixtures/lists/${file}` : new Blob([file]));
    const places = board.get("places");
    const names = places.map(({ name }) => name);
    return { places, names, error: board.get("error"), notes: board.notesNode.textContent.trim() };
  }

  for (const [file, names] of Object.entries({
    "shift-jis.csv": ["東京支店", "札幌工場"],
    "cp1250.csv": ["Łódź", "Plzeň"],
    "hidden-sheet.xlsx": ["Oslo", "Tokyo"],
    "chart-sheet.xlsx": ["Tokyo"],
    "kml-prefix.kml": ["Yard"],
    "undeclared-prefix.kml": ["Oslo"],
    "empty-data-name.kml": ["Oslo"],
    "no-kml-root.kml": ["Yard"],
    "pin-and-outline.kml": ["Yard"],
    "linked-layers.kmz": ["Oslo"],
    "root-not-first.kmz": ["Oslo"],
    "label-style.kml": ["Blindern"],
    "route-only.gpx": ["Oslo", "Helsinki"],
  })) {
    it(`gives the places of ${file}`, async () => assert.deepInclude(await open(file), { names, error: "" }));
  }

  describe("in a legacy code page", () => {
    for (const [label, text] of Object.entries({
      "windows-1250": "Kraków Wrocław Gdańsk Białystok Częstochowa",
      "windows-1251": "Москва Казань Уфа Новосибирск Пермь",
      "windows-1253": "Αθήνα Θεσσαλονίκη Πάτρα Ηράκλειο Λάρισα",
      "windows-1254": "İstanbul Eskişehir Muğla Gümüşhane Çankırı",
      "windows-1255": "ירושלים חיפה אשדוד נתניה חולון",
      "windows-1256": "القاهرة الرياض دبي بغداد عمان",
      "windows-1257": "Klaipėda Šiauliai Panevėžys Kėdainiai Plungė",
      "windows-874": "กรุงเทพ เชียงใหม่ ภูเก็ต ขอนแก่น หาดใหญ่",
      "windows-1258": "Đà-Nă\u0303ng Huê\u0301 Câ\u0300n-Thơ Ha\u0309i-Pho\u0300ng",
      macintosh: "Zürich São-Paulo Genève Malmö Tromsø",
      shift_jis: "東京 大阪 さいたま 名古屋 福岡センター",
      gbk: "北京 上海 广州 深圳 重庆",
      big5: "臺北 高雄 新竹 花蓮 基隆",
      "euc-kr": "서울 부산 인천 대구 광주",
    })) {
      const names = text.split(" ");
      it(`is found to be ${label}`, async () =>
        assert.deepInclude(await open(encoded(names, label)), { names: text.normalize().split(" "), error: "" }));
    }

    it("stays Western, whatever the user's language", async () => {
      const names = ["São Paulo", "Genève", "Tromsø", "Þórshöfn", "Šibenik", "Nuku‘alofa", "L’Haÿ", "Nº 5 – 80 m²"];
      assert.deepInclude(await open(encoded(names, "windows-1252")), { names, notes: "" });
      for (const lang of ["cs", "tr", "ru", "ja"])
        assert.deepInclude(await open(encoded(names, "windows-1252"), { lang }), { names });
    });

    it("stays Western with one name that is spelled like a Polish one", async () => {
      const names = ["São Paulo", "Genève", "Tromsø", "Århus", "Baztañ"];
      assert.deepInclude(await open(encoded(names, "windows-1252")), { names });
    });

    for (const [label, text] of [
      ["windows-1250", "Győr Pécs Gödöllő"],
      ["windows-1250", "Kidričevo Kočevje Zreče Braslovče Radeče Renče"],
      ["windows-1254", "Bandırma Karlıova Yardımcı"],
    ]) {
      it(`is guessed to be ${label} for ${text}, which Western letters could spell too`, async () => {
        const { names, notes } = await open(encoded(text.split(" "), label));
        assert.deepEqual(names, text.split(" "));
        assert.include(notes, `${label} is a guess`);
      });
    }

    it("is told to be a guess where one name passes for Western, but is likelier in another code page", async () => {
      for (const [name, label] of Object.entries({ Chropyně: "windows-1250", Kelmė: "windows-1257" }))
        assert.include((await open(encoded([name], label))).notes, "is a guess", name);
    });

    it("stays Western without a note for names that other code pages could spell, but seldom do", async () => {
      for (const text of ["Genève", "Forlì", "Tromsø Bodø", "Camões Operações", "Bibliothèque Crèche Siège", "Hœrdt"]) {
        const names = text.split(" ");
        assert.deepInclude(await open(encoded(names, "windows-1252")), { names, notes: "" });
      }
    });

    it("is not one for a stray byte among UTF-8", async () => {
      const greek = new TextEncoder().encode("name,tz\nΑθήνα,UTC\nΧανιά,UTC\nΛαμία,UTC\nCaf");
      const bytes = Uint8Array.of(...greek, 0xe9, ...new TextEncoder().encode(",UTC"));
      assert.deepEqual((await open(bytes)).names, ["Αθήνα", "Χανιά", "Λαμία", "Café"]);
    });

    it("is told to be a guess where it is short", async () =>
      assert.include((await open("cp1250.csv")).notes, "windows-1250 is a guess"));

    it("goes by the user's language where two fit", async () => {
      const bytes = encoded(["北京"], "gbk");
      assert.deepEqual((await open(bytes, { lang: "zh-CN" })).names, ["北京"]);
      assert.match((await open(bytes, { lang: "ko" })).names[0], /^\p{Script=Hangul}{2}$/u);
    });

    it("goes by `encoding`, unless it has a byte-order mark", async () => {
      const props = { encoding: "windows-1250" };
      assert.deepInclude(await open(encoded(["Třinec"], "windows-1250"), props), { names: ["Třinec"], notes: "" });
      assert.deepEqual((await open("\ufeffname,tz\nTřinec,UTC", props)).names, ["Třinec"]);
    });
  });

  describe("as CSV", () => {
    it("has a header whose cells wrap, and its rows keep their line numbers", async () => {
      const { places, error } = await open('name;"Latitude\n(N)";"Longitude\n(W)"\nChicago;41.88;87.63\nBad;95;1');
      assert.deepEqual(places, [{ name: "Chicago", longitude: -87.63, latitude: 41.88 }]);
      assert.include(error, "Row 5");
    });

    it("has its header below a title that quotes one, or that leaves a quotation mark open", async () => {
      for (const title of ['"Fill in\nname,tz\nfor each office"', '"Offices'])
        assert.deepInclude(await open(`${title}\ntz,name\nUTC,"Oslo"`), { names: ["Oslo"], error: "" });
    });
  });

  describe("as a workbook", () => {
    it("keeps the columns of cells that have no reference", async () =>
      assert.deepEqual((await open("cells-without-reference.xlsx")).places, [
        { name: "Oslo", longitude: 10.7, latitude: 59.9 },
        { name: "Cairo", longitude: 31.24, latitude: 30.04 },
      ]));

    it("says so where only a hidden sheet has places", async () => {
      const hidden = { hidden: sheetXml({ 1: ["name", "tz"], 2: ["A", "UTC"] }) };
      const { names, notes } = await open(workbookOf(sheetXml({ 1: ["Read me"] }), hidden));
      assert.deepEqual(names, ["A"]);
      assert.include(notes, "hidden sheet “S1”");
    });

    for (const zone of ["America/New_York", "Pacific/Kiritimati"])
      it(`has the same dates and times on a device in ${zone}`, async () => {
        await drive("emulateTimezone", zone);
        try {
          const { places, error } = await open("date-cells.xlsx");
          assert.deepEqual([places[0].note, places[1].note], ["2024-07-04", "09:00"]);
          assert.include(error, "“05:30”");
          const strict = { attributes: 's="1" t="d"', content: "<v>2024-07-04T09:00:00</v>" };
          const sheet = sheetXml({ 1: ["name", "tz", "note"], 2: ["A", "UTC", strict] });
          assert.equal((await open(workbookWith({ format: 22 }, sheet))).places[0].note, "2024-07-04 09:00");
        } finally {
          await drive("emulateTimezone");
        }
      });

    it("is told that it is too large once unpacked", async () =>
      assert.include(
        (await open(workbookOf(" ".repeat(11 * 2 ** 20)))).error,
        "Unpacked, the file is larger than 10 MB",
      ));
  });

  describe("as KML or GPX", () => {
    it("has notes without escaped tags, but with other angle brackets", async () => {
      assert.equal((await open("escaped-html.kml")).places[0].note, "HQ\nFloor 3");
      const { places } = await open(kmlOf(pin("A", "<description>&lt;unknown&gt; depth &lt; 3</description>")));
      assert.equal(places[0].note, "<unknown> depth < 3");
    });

    it("opens with prefixes that it does not declare", async () => {
      const prefixed = pin("B").replace(/<\/?/g, "$&kml:");
      const author = "<atom:author><atom:name>Ann</atom:name></atom:author>";
      const local = '<Folder xmlns:gx="http://www.google.com/kml/ext/2.2"><gx:Tour/></Folder>';
      for (const content of [
        `<?xml version="1.0"?><!-- <old> -->${kmlOf(author + pin("A") + pin("B"))}`,
        kmlOf(local + pin("A", "<gx:balloonVisibility>1</gx:balloonVisibility>") + pin("B")),
        kmlOf(pin("A") + prefixed),
        `<gpx xsi:schemaLocation="a b"><wpt lat="59" lon="10"><name>A</name></wpt>
          <wpt lat="59" lon="10"><name>B</name><extensions><gpxx:Depth>1</gpxx:Depth></extensions></wpt></gpx>`,
      ])
        assert.deepInclude(await open(content), { names: ["A", "B"], error: "" }, content);
    });

    it("is still refused where its tags do not match", async () =>
      assert.deepInclude(await open(kmlOf(`<gx:Tour>${pin("A")}`)), { names: ["Old"] }));

    it("keeps what empty data of the same name would hide", async () => {
      assert.equal((await open("empty-data-name.kml")).places[0].note, "Gate 3");
      const data = `<ExtendedData><Data name="tz"><value>Europe/Oslo</value></Data>
        <SchemaData><SimpleData name="name"> </SimpleData><SimpleData name="tz"/></SchemaData></ExtendedData>`;
      assert.include((await open(kmlOf(pin("A", data)))).places[0], { name: "A", timeZone: "Europe/Oslo" });
    });

    it("does not take an empty number for zero", async () => {
      const schema = '<Schema><SimpleField name="lat" type="double"/><SimpleField name="lon" type="double"/></Schema>';
      const row = (name, lat) => `<Placemark><name>${name}</name><ExtendedData><SchemaData>
        <SimpleData name="lat">${lat}</SimpleData><SimpleData name="lon">10.75</SimpleData>
        </SchemaData></ExtendedData></Placemark>`;
      const { names, error } = await open(kmlOf(schema + row("A", "59.91") + row("B", "")));
      assert.deepEqual(names, ["A"]);
      assert.match(error, /Row 2: B.*latitude/);
    });

    it("leaves out lines and tracks in one sentence", async () => {
      const gpx = gpxOf('<wpt lat="59" lon="10"><name>A</name></wpt><trk/><rte/>');
      for (const content of [kmlOf(line() + pin("A") + line()), gpx]) {
        const { names, error, notes } = await open(content);
        assert.deepEqual([names, error], [["A"], ""]);
        assert.include(notes, "left out: 2.");
      }
    });

    it("keeps a line whose data names a zone", async () => {
      const data = '<ExtendedData><Data name="tz"><value>Europe/Oslo</value></Data></ExtendedData>';
      assert.deepEqual((await open(kmlOf(line(data)))).places, [{ name: "Road", timeZone: "Europe/Oslo" }]);
    });

    it("leaves the old board where it has no place", async () => {
      for (const file of ["one-point-track.gpx", kmlOf(""), kmlOf(line())]) {
        const { names, error } = await open(file);
        assert.deepEqual(names, ["Old"]);
        assert.include(error, "no points or waypoints");
      }
    });

    it("follows links within its archive once each, and no others", async () => {
      const { names, notes } = await open(
        zipOf({
          "__MACOSX/._doc.kml": "\0",
          "doc.kml": kmlOf(link("My%20layers\\A.KML") + link("/fixtures/lists/kml-prefix.kml") + link("../old.kml")),
          "My layers/a.kml": kmlOf(pin("A") + link("b.kml") + link("../doc.kml")),
          "My layers/b.kml": kmlOf(pin("B") + link("a.kml")),
          "old.kml": kmlOf(pin("Unlinked")),
        }),
      );
      assert.deepEqual(names, ["A", "B"]);
      assert.include(notes, "left out: 2.");
    });

    it("does not misread decimal commas, nor drop a waypoint in silence", async () => {
      assert.include((await open(kmlOf(pin("A") + pin("B", "", "10,75,59,91")))).error, "Row 2: B");
      const { places, error } = await open(
        gpxOf('<wpt lat="59,91" lon="10,75"><name>A</name></wpt><wpt lat="?" lon="10"><name>B</name></wpt>'),
      );
      assert.deepEqual(places, [{ name: "A", longitude: 10.75, latitude: 59.91 }]);
      assert.include(error, "Row 2: B");
    });
  });
});
