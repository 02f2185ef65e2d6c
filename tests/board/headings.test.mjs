import { readdirSync, readFileSync } from "node:fs";
import { FIELDS } from "../../custom/board/columns/fields.ts";
import { GLOSSARY } from "../../custom/board/columns/glossary.ts";
import { loadPlaces } from "../../custom/board/files/placeFile.ts";
import { readPlaceList } from "../../custom/board/files/placeJson.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const fixture = (name) => readFileSync(`tests/fixtures/lists/${name}.csv`, "utf8");
const read = (content, fields) => loadPlaces(new Blob([content]), "http://localhost/", { fields });
const readNow = (places, fields) => readPlaceList(places, { baseUrl: "http://localhost/", source: "places", fields });
const lackOf = (content, fields) =>
  read(content, fields).then(
    () => assert.fail("it was read"),
    ({ values }) => values.property,
  );
const columnsOf = async (content, fields) => (await read(content, fields)).columns.read;
const placesOf = ({ places }) =>
  places.map(({ name, longitude, latitude }) => `${name} ${+latitude.toFixed(3)} ${+longitude.toFixed(3)}`);
const notesOf = ({ notes }) => notes.map(({ key, values }) => `${key} ${values.value}`);
const oneLine = (csv) => csv.replaceAll("\n", " / ");

describe("headings in other languages", () => {
  it("are known in each language of the strings", () => {
    const SHARED = { "pt-br": "pt", "pt-pt": "pt", "zh-hk": "zh-tw" };
    const languages = readdirSync("nls").filter((name) => !name.includes("."));
    assert.sameMembers(Object.keys(GLOSSARY), [...new Set(languages.map((name) => SHARED[name] ?? name))]);
  });

  for (const [language, meanings] of Object.entries(GLOSSARY)) {
    it(`are read with each word of ${language}`, async () => {
      const wordsFor = (meaning) => (meanings[meaning] ?? meaning).split(", ");
      const wordFor = (meaning, turn) => wordsFor(meaning)[turn % wordsFor(meaning).length];
      for (let turn = 0; turn < 5; turn++) {
        const [name, city, region, country, timeZone] = ["name", "city", "region", "country", "timezone"].map(
          (meaning) => wordFor(meaning, turn),
        );
        const towns = { name, city, region, country, timeZone };
        assert.deepEqual(await columnsOf(`${Object.values(towns).join(";")}\nA;Lima;Lima;PE;`), towns);

        const header = ["latitude", "longitude"].flatMap((axis) =>
          ["degrees", "minutes", "seconds"].map((unit) => `${wordFor(axis, 0)} (${wordFor(unit, turn)})`),
        );
        const list = await read(`${name};${header.join(";")}\nA;-12;3;0;-77;2;24`);
        assert.deepEqual(placesOf(list), ["A -12.05 -77.04"], `${header}`);
      }
    });
  }

  for (const [csv, place] of [
    [fixture("headings-de"), "Werk 48.14 11.58"],
    [fixture("headings-zh"), "仓库 31.23 121.47"],
    [fixture("minutes-ja"), "那覇 26.217 127.683"],
    ["STANDORTNAME;LAENGENGRAD;BREITENGRAD\nA;11,58;48,14", "A 48.14 11.58"],
    ["Name;Breite;Länge\nA;48,14;11,58", "A 48.14 11.58"],
    ["Name;Ort;Breite;Länge\nA;München;48,1372;11,5756", "A 48.137 11.576"],
    ["Name;Zeitzone;Breitengrad;Längengrad\nA;Europe/Berlin;48,14;11,58", "A 48.14 11.58"],
    ["Name;Breitengrad;Minuten;N/S;Längengrad;Minuten;O/W\nA;12;3;Süd;77;3;West", "A -12.05 -77.05"],
    ["Nombre,Latitud (S),Longitud (O)\nA,12,77", "A -12 -77"],
    ["Namn,Latitud,Longitud (Ö)\nA,59,18", "A 59 18"],
    ["Název,Zeměpisná šířka (S),Zeměpisná délka\nA,50,14", "A 50 14"],
    ["Название,с. ш.,з. д.\nA,40,105", "A 40 -105"],
    ["名称,南纬,西经\nA,12,77", "A -12 -77"],
    ["名称,纬度,经度(西经为负)\nA,31,121", "A 31 121"],
    ['名,緯度経度\nA,"35.7,139.7"', "A 35.7 139.7"],
  ]) {
    it(`give ${place} for ${oneLine(csv)}`, async () => {
      const list = await read(csv);
      assert.deepEqual([placesOf(list), list.faults, list.notes], [[place], [], []]);
    });
  }

  it("are read at once in a list that is given in code", () => {
    assert.deepEqual(placesOf(readNow([{ 名称: "仓库", 纬度: 31.23, 经度: 121.47 }])), ["仓库 31.23 121.47"]);
  });

  it("change nothing in a list whose English headings give names and times", async () => {
    assert.deepEqual((await read("Bezeichnung,Office,lat,lon,Zeitzone,Notiz\nX,A,48.1,11.5,UTC+1,Y")).places, [
      { name: "A", longitude: 11.5, latitude: 48.1 },
    ]);
    const twoHeaders = await read("名称,纬度,经度,备注\nname,lat,lon,remarks\nA,31.2,121.4,");
    assert.deepEqual([placesOf(twoHeaders), twoHeaders.faults], [["A 31.2 121.4"], []]);
  });

  it("take no width and length for a position", async () => {
    assert.deepEqual(await columnsOf("Name;Ort;Breite;Länge\nHalle;Bonn;8,5;11,5"), { name: "Name", city: "Ort" });
    assert.include(await lackOf("Name;Breite;Länge\nHalle;8;12"), "longitude");
  });

  it("are understood in the language of their neighbours", async () => {
    assert.equal((await columnsOf("Název,Město,Kraj\nA,Brno,Jihomoravský")).region, "Kraj");
    assert.equal((await columnsOf("Nazwa,Miasto,Kraj\nA,Brno,Czechy")).country, "Kraj");
    assert.equal((await columnsOf("Nombre,Hôpital,Ville\n3,Necker,Paris")).name, "Hôpital");
  });

  it("refuse a letter for a hemisphere whose sense differs between languages", async () => {
    const { places, faults } = await read("Název;Zeměpisná šířka;S/J;Zeměpisná délka;V/Z\nA;50;S;14;Z");
    assert.deepEqual([places, faults[0].fault.values.value], [[], "Z"]);
    assert.include(await lackOf("Nom,Latitude,Longitude (O)\nA,45.5,73.6"), "longitude");
  });
});

describe("a list without a heading for its names", () => {
  for (const [csv, name] of [
    ["Hospital,Lat,Lon\nMercy,39.7,-105\nUnion,42.4,-71.1", "Hospital"],
    ["ID,Type,Hospital,Address,Lat,Lon\nH1,A,Mercy,1 Elm St,39.7,-105\nH2,B,Union,2 Oak St,42.4,-71.1", "Hospital"],
    ["Chain,Hospital,Beds,tz\nAcme,Mercy,10,UTC\nAcme,Union,20,UTC", "Hospital"],
    ["Hospital,Location\nMercy,39.7 N 105 W", "Hospital"],
    ["Hospital,City,Country\nMercy,Denver,US\nUnion,Boston,US", "Hospital"],
    ["City,Country,Currency\nOslo,Norway,Krone\nLima,Peru,Sol", "City"],
    ["City,Country,Branch name\nOslo,Norway,Quay\nLima,Peru,Hill", "Branch name"],
    ["Country,tz\nPeru,America/Lima", "Country"],
  ]) {
    it(`is named by ${name} under ${csv.split("\n")[0]}`, async () => assert.equal((await columnsOf(csv)).name, name));
  }

  it("is refused where two columns could be the name, or none", async () => {
    assert.equal(await lackOf("Hospital,Doctor,Lat,Lon\nMercy,Ann,39.7,-105\nUnion,Bo,42.4,-71.1"), "name");
    assert.equal(await lackOf("Chain,Lat,Lon\nAcme,39.7,-105\nAcme,42.4,-71.1"), "name");
  });

  it("does not name one item by another key than the others", () => {
    const { places, faults } = readNow([
      { name: "A", tz: "UTC" },
      { boss: "Ann", tz: "UTC" },
    ]);
    assert.deepEqual([places.length, faults[0].fault.values.property], [1, "name"]);
  });
});

describe("the columns of towns", () => {
  for (const [csv, expected] of [
    [
      "Office,City,State,Country\nA,Austin,TX,US",
      { name: "Office", city: "City", region: "State", country: "Country" },
    ],
    [
      "name,CITY_NAME,State/Province,Country/Region\nA,Austin,TX,US",
      { name: "name", city: "CITY_NAME", region: "State/Province", country: "Country/Region" },
    ],
    [
      "name,Municipality,County,Region,ST,Country Code,ISO2\nA,Austin,Travis,South,TX,+1,US",
      { name: "name", city: "Municipality", region: "ST", country: "ISO2" },
    ],
    ["name,Town,County,ADM2_NAME\nA,Austin,Travis,Travis", { name: "name", city: "Town" }],
    ["name,Location,Billing City,City\nA,Hall 4,Reno,Austin", { name: "name", city: "City" }],
    ["name,Position,City\nAnn,Manager,Austin", { name: "name", city: "City" }],
    ['Site,Location\nDepot,"Boise, ID"', { name: "Site", city: "Location" }],
    ['name,Address\nA,"Boise, ID"', { name: "name", city: "Address" }],
    ['name,"City, State"\nA,"Boise, ID"', { name: "name", city: "City, State" }],
    ["name,Country\nA,Japan", { name: "name", country: "Country" }],
    ["City,Country\nOslo,Norway", { name: "City", city: "City", country: "Country" }],
    ["Our offices\n\nCity\nOslo\nLima", { name: "City", city: "City" }],
    ["Office,City,Country\nA,Oslo,NO\nAirport,Arusha,TZ", { name: "Office", city: "City", country: "Country" }],
  ]) {
    it(`are found in ${oneLine(csv)}`, async () => assert.deepEqual(await columnsOf(csv), expected));
  }

  it("are told only where a row needs them", async () => {
    const csv = "name,City,tz\nA,Oslo,Europe/Oslo";
    assert.deepEqual(await columnsOf(csv), { name: "name", timeZone: "tz" });
    assert.equal((await columnsOf(`${csv}\nB,Lima,`)).city, "City");
  });

  it("are not taken from a title above the header", async () => {
    for (const title of ["City", "City, Country"])
      for (const heading of ["tz", "where"])
        assert.lengthOf((await read(`${title}\nname,${heading},floor\nA,Europe/Oslo,2`)).places, 1);
  });

  it("are offered to a list that has no way to tell its times", async () => {
    assert.equal(await lackOf("name,State\nA,TX"), "timeZone / longitude, latitude / city");
  });
});

describe("the app's `fields`", () => {
  it("can name all that is read", async () => {
    const fields = {
      name: "a",
      latitude: "b",
      latitudeMinutes: "c",
      latitudeSeconds: "d",
      latitudeHemisphere: "e",
      longitude: "f",
      longitudeMinutes: "g",
      longitudeSeconds: "h",
      longitudeHemisphere: "i",
      city: "j",
      region: "k",
      country: "l",
    };
    const list = await read("a,b,f,c,g,d,h,e,i,j,k,l\nA,12,77,3,2,0,24,S,W,Lima,Lima,PE", FIELDS.read(fields));
    assert.deepEqual([placesOf(list), list.columns.read, list.notes], [["A -12.05 -77.04"], fields, []]);
  });

  it("can name one column of positions, which then beats two columns and a point", () => {
    const feature = { attributes: { name: "A", lat: 1, lon: 2, at: "12 S 77 W" }, geometry: { x: 3, y: 4 } };
    assert.deepEqual(placesOf(readNow([feature], FIELDS.read({ position: "at" }))), ["A -12 -77"]);
  });

  it("are told where the list lacks their column, or the degrees for their minutes", async () => {
    assert.equal(await lackOf("name,tz\nA,UTC", { city: "Sitz" }), "city (Sitz)");
    assert.equal(await lackOf("name,tz,m\nA,UTC,3", { latitudeMinutes: "m" }), "longitude, latitude");
  });
});

describe("a column of minutes", () => {
  it("is read beside the degrees that the app names", async () => {
    const fields = { name: "名", latitude: "緯度(度)", longitude: "経度(度)" };
    assert.deepEqual(placesOf(await read(fixture("minutes-ja"), fields)), ["那覇 26.217 127.683"]);
  });

  for (const [csv, ...unread] of [
    ["name,lat,a,lon,b\nA,26,13,127,41", "a", "b"],
    ["name,lat,lon,Minutes\nA,26,127,41", "Minutes"],
    ["name,lat,lon,lat mn,lon mn\nA,26,127,13,41", "lat mn", "lon mn"],
    ["name,lat,Min,a,lon,Min,b\nA,26,13,5,127,41,5", "a", "b"],
    ["name,lat,lon,staff\nA,26,127,41"],
    ["name,lat,a,lon,b\nA,26.2,13,127.7,41"],
  ]) {
    it(`is ${unread.length ? "told as unread" : "not suspected"} in ${oneLine(csv)}`, async () =>
      assert.deepEqual(
        notesOf(await read(csv)),
        unread.map((heading) => `unreadColumn ${heading}`),
      ));
  }
});

describe("a column headed `zone`", () => {
  it("is left out with one note where it holds sales regions", async () => {
    const list = await read(fixture("sales-zone"));
    assert.deepEqual([list.places.length, list.faults, notesOf(list)], [3, [], ["notZones zone"]]);
    assert.notProperty(list.columns.read, "timeZone");
  });

  it("gives no time to the one sales region that is named like a zone", () => {
    const { places } = readNow(["EAST", "WEST", "Japan"].map((zone) => ({ name: "A", zone, lat: 37.6, lon: 127 })));
    assert.isFalse(places.some(({ timeZone }) => timeZone));
  });

  it("has its bad rows told where one row has a real zone, or where nothing else gives a time", async () => {
    const mixed = await read("name,zone,lat,lon\nA,North,60,10\nB,South,59,10\nC,Europe/Oslo,59,10");
    assert.deepEqual([mixed.faults.length, mixed.places[2].timeZone], [2, "Europe/Oslo"]);
    assert.equal((await read("name,zone\nA,Chicgo")).faults[0].fault.values.examples, "America/Chicago");
  });

  it("is told row by row under a heading that speaks of time", async () => {
    assert.lengthOf((await read(fixture("sales-zone").replace("zone", "time zone"))).faults, 3);
  });
});
