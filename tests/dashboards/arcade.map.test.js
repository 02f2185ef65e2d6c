import { Sanitizer } from "@esri/arcgis-html-sanitizer";
import fc from "fast-check";
import {
  assert,
  before,
  cleanUpAfterEach,
  describe,
  deviceIn,
  handsOf,
  it,
  onCleanUp,
  show,
  stage,
  textOf,
} from "../support/clocks.js";
import { is3x } from "../support/maps.js";

// Dashboards runs on the Arcade engine of 4.x.
if (!is3x)
  describe("the clock for Dashboards, in Esri's Arcade engine", () => {
    let dataExpression, listTemplate, ClockWidget, arcade;
    before(async () => {
      [{ dataExpression, listTemplate }, ClockWidget, arcade] = await load(
        "custom/arcade",
        "custom/ClockWidget",
        "esri/arcade",
      );
    });
    cleanUpAfterEach();

    /** Compiles an expression, and gives a function from an instant to its rows. */
    async function compile(expression) {
      const script = `function rowsOf() { ${expression} }
      var all = []; for (var feature in rowsOf()) { Push(all, Text(feature)); } return all;`;
      const executor = await arcade.createArcadeExecutor(script, { variables: [] });
      const { Date: RealDate } = window;
      onCleanUp(() => (window.Date = RealDate));
      return async (instant) => {
        const nowMs = +new RealDate(instant);
        window.Date = new Proxy(RealDate, {
          construct: (target, args) => new target(...(args.length ? args : [nowMs])),
          get: (target, name) => (name === "now" ? () => nowMs : target[name]),
        });
        const rows = await executor.executeAsync({});
        window.Date = RealDate;
        return rows.map((row) => JSON.parse(row).attributes);
      };
    }

    it("gives the angles and the time, with noon as PM and midnight as 12 AM", async () => {
      const rowsAt = await compile(dataExpression({ timeZone: "UTC", label: "Greenwich" }));
      assert.deepInclude((await rowsAt("2024-01-15T08:08:17Z"))[0], {
        theHour: 8,
        theMinute: 8,
        hourDegrees: 244.1417,
        minuteDegrees: 49.7,
        timeString: "08:08 AM",
        label: "Greenwich",
      });
      assert.deepInclude((await rowsAt("2024-01-15T12:00:00Z"))[0], { hourDegrees: 0, timeString: "12:00 PM" });
      assert.deepInclude((await rowsAt("2024-01-15T00:00:00Z"))[0], { hourDegrees: 0, timeString: "12:00 AM" });
      assert.deepInclude((await rowsAt("2024-01-15T23:59:59.999Z"))[0], {
        hourDegrees: 359.9917,
        minuteDegrees: 359.9,
        timeString: "11:59 PM",
      });
    });

    const FIXED = ["", "UTC", "+05:45", "GMT-3:30", "Etc/GMT+5"];
    const NAMED = [
      "America/New_York",
      "Australia/Lord_Howe",
      "Asia/Kathmandu",
      "Pacific/Chatham",
      "America/Sao_Paulo",
      "Pacific Standard Time",
    ];
    for (const [form, legacy, zones] of [
      ["current", false, [...FIXED, ...NAMED]],
      ["legacy", true, FIXED],
    ]) {
      it(`agrees with the dijit over many instants and zones in the ${form} form`, async () => {
        await deviceIn("America/Toronto");
        const options = zones.map((timeZone, index) => ({
          timeZone,
          dial: index % 3 ? 12 : 24,
          hourCycle: index % 2 ? "h12" : "h23",
        }));
        const clocks = options.map((each) => show(new ClockWidget(each)));
        const rowsAt = await compile(dataExpression(options, { legacy }));
        const changes = [
          "2024-03-10T06:59:59Z",
          "2024-03-10T07:00:00Z",
          "2024-11-03T06:00:00Z",
          "2024-04-06T15:00:00Z",
        ].map(Date.parse);
        for (const epochMs of [
          ...changes,
          ...fc.sample(fc.noBias(fc.integer({ min: -1e11, max: 2.2e12 })), { seed: 8, numRuns: 120 }),
        ]) {
          (await rowsAt(epochMs)).forEach((row, index) => {
            const clock = clocks[index].set("time", epochMs);
            const where = `${zones[index]} at ${epochMs}`;
            assert.closeTo(row.hourDegrees, handsOf(clock)[0], 0.002, where);
            assert.closeTo(row.minuteDegrees, handsOf(clock)[1], 0.002, where);
            assert.equal(row.timeString, textOf(clock.digitalNode).replace(/^\d:/, "0$&"), where);
          });
        }
      });
    }

    it("takes a held time and a location", async () => {
      const rowsAt = await compile(
        dataExpression([
          { time: "2024-07-04 14:30", timeZone: "Europe/Paris" },
          { location: [139.69, 35.69], lang: "de" },
        ]),
      );
      assert.deepEqual(
        (await rowsAt("2024-01-15T12:00Z")).map((row) => row.timeString),
        ["02:30 PM", "21:00"],
      );
    });

    it("reads a time without a zone in the viewer's, as the dijit does", async () => {
      await deviceIn("Asia/Tokyo");
      const expression = dataExpression([
        { time: "2024-07-04 14:30" },
        { time: "14:30" },
        { time: "14:30", timeZone: "Europe/Paris" },
        { time: "14:30", timeZone: "-03:00" },
      ]);
      await deviceIn("America/Toronto");
      const rows = await (await compile(expression))("2024-01-15T12:00Z");
      assert.deepEqual(
        rows.map((row) => row.timeString),
        Array(4).fill("02:30 PM"),
      );
    });

    it("gives the date, the zone's name and the countdown", async () => {
      const options = [
        { timeZone: "Europe/Berlin", showDate: true, dateStyle: "iso", zoneName: "short", until: "2024-07-18 00:34" },
        { timeZone: "Pacific/Auckland", showDate: true, zoneName: "city", until: "09:00" },
        { timeZone: "-03:00", showDate: true, dateStyle: "short", lang: "de", until: "18:30" },
        {},
      ];
      const rows = await (await compile(dataExpression(options)))("2024-07-15T21:29:30Z");
      assert.deepEqual(
        rows.map((row) => [row.dateString, row.zoneString, row.countdownString]),
        [
          ["2024-07-15", "CEST", "−2d 01:05"],
          ["Tue, Jul 16, 2024", "Auckland", "+00:29"],
          ["15.07.24", "", "−00:01"],
          ["", "", ""],
        ],
      );
      assert.include(listTemplate(options), "{countdownString}");
      assert.notInclude(listTemplate({ showDial: false }), "<svg");
    });

    it("counts down to tomorrow's time from 12 hours after today's", async () => {
      const options = ["Europe/Berlin", "+02:00"].map((timeZone) => ({ timeZone, until: "06:00" }));
      const rowsAt = await compile(dataExpression(options));
      const countdowns = async (instant) => (await rowsAt(instant)).map((row) => row.countdownString);
      assert.deepEqual(await countdowns("2024-07-15T15:59:00Z"), ["+11:59", "+11:59"]);
      assert.deepEqual(await countdowns("2024-07-31T20:00:00Z"), ["−08:00", "−08:00"]);
      assert.throws(() => dataExpression({ until: "06:00, 18:00" }), "cannot count down to a schedule");
    });

    it("counts days as the dijit does, also across a change of the clocks", async () => {
      await deviceIn("America/Toronto");
      const untils = ["2024-03-11", "2024-03-10 23:30", "2024-03-11T03:30Z", "00:15", "04:30 UTC"];
      for (const [legacy, zones] of [
        [false, ["", "America/New_York", "Asia/Kathmandu"]],
        [true, ["", "-03:30"]],
      ]) {
        const options = zones.flatMap((timeZone) => untils.map((until) => ({ timeZone, until })));
        const inDays = options.map((each) => ({ ...each, countdownUnit: "days" }));
        const clocks = inDays.map((each) => show(new ClockWidget(each)));
        const rowsAt = await compile(dataExpression([...inDays, ...options, {}], { legacy }));
        for (let epochMs = Date.UTC(2024, 2, 8, 4, 45); epochMs < Date.UTC(2024, 2, 13); epochMs += 6 * 3_600_000) {
          const texts = (await rowsAt(epochMs)).map((row) => row.countdownString);
          clocks.forEach((clock, index) => {
            const [, days, way] =
              /^(\d+) days? (left|ago)$/.exec(textOf(clock.set("time", epochMs).countdownNode)) ?? [];
            const expected = days ? `${way === "left" ? "−" : "+"}${days}d` : texts[index + options.length];
            assert.equal(texts[index], expected, `${JSON.stringify(inDays[index])} at ${epochMs}`);
          });
        }
      }
    });

    it("shows days before and after the day, and hours and minutes on it", async () => {
      const options = { timeZone: "Europe/Berlin", until: "2024-04-08 18:00", countdownUnit: "days" };
      const rowsAt = await compile(dataExpression(options));
      for (const [instant, text] of [
        ["2024-03-27T22:59Z", "−12d"],
        ["2024-03-27T23:00Z", "−11d"],
        ["2024-04-08T15:59:30Z", "−00:01"],
        ["2024-04-08T16:10Z", "+00:10"],
        ["2024-04-08T22:00Z", "+1d"],
      ])
        assert.equal((await rowsAt(instant))[0].countdownString, text, instant);
    });

    it("keeps any label as text, in the expression and in the filled template", async () => {
      const labels = [
        'Joe\'s "HQ" \\ `${1 + 1}` {label}',
        '" + Now() + "',
        "<img src=x> R&D &amp; 東京",
        "two\nlines // here",
      ];
      for (const legacy of [false, true]) {
        const options = labels.map((label) => ({ label, timeZone: "UTC", legacy }));
        const rows = await (await compile(dataExpression(options)))("2024-01-15T15:55Z");
        assert.deepEqual(
          rows.map((row) => row.label),
          labels,
        );
        for (const row of rows) {
          const item = stage();
          item.innerHTML = listTemplate(options).replace(/\{(\w+)\}/g, (field, name) => row[name]);
          assert.equal(item.querySelector("strong").textContent.replaceAll("\u2060", ""), row.label);
          assert.include(item.textContent, "03:55 PM");
          const turned = [...item.querySelectorAll("[transform]")].map((hand) => hand.transform.baseVal[0].angle);
          assert.deepEqual(turned, [117.5, 330]);
        }
      }
    });

    it("draws a whole dial with only what survives a sanitizer", async () => {
      const row = { hourDegrees: 90, minuteDegrees: 180 };
      const html = listTemplate({ size: 200 }).replace(/\{(\w+)\}/g, (field, name) => row[name] ?? "");
      const paint = ["fill", "stroke", "stroke-width"];
      const known = new Sanitizer(
        {
          whiteList: {
            svg: ["width", "height"],
            circle: ["cx", "cy", "r", ...paint],
            path: ["d", "transform", ...paint],
          },
        },
        true,
      );
      const [{ renderingSanitizer }] = await load("esri/widgets/support/widgetUtils");
      const boxesOf = (markup) => {
        const item = stage();
        item.innerHTML = markup;
        return [...item.querySelectorAll("svg > *")].map((shape) => shape.getBoundingClientRect().toJSON());
      };
      const boxes = boxesOf(known.sanitize(html));
      assert.deepEqual(boxes, boxesOf(html));
      const [hourHand, minuteHand] = boxes.slice(-3);
      assert.deepEqual([boxes[0].width, Math.round(hourHand.right), Math.round(minuteHand.bottom)], [200, 154, 185]);
      // That of the SDK's widgets keeps less still, but no shape may leave the picture.
      for (const { left, top, right, bottom } of boxesOf(renderingSanitizer.sanitize(html)))
        assert.isTrue(left >= 0 && top >= 0 && right <= 200 && bottom <= 200);
    });

    it("refuses one template for two kinds of dial", () => {
      assert.throws(() => listTemplate([{ dial: 12 }, { dial: 24 }]), /same dial/);
    });
  });
