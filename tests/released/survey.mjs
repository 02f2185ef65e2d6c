// Lists the public names of the build, by looking at it as an app can. Each names.json is this survey of a release.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import "../area/featureLayers.mjs";
import { arcgis4, dist, openHost, openHtml, plainDojo } from "../support/site.mjs";
import { holdDevice } from "./device.mjs";

const PRIVATE_PATH = /\/(chunks|types)\/|\.map$/;

/** Some defaults are the device's time and zone. */
async function prepare(page) {
  await holdDevice(page);
  await page.evaluateOnNewDocument(addHelpers);
}

function addHelpers() {
  const sorted = (names) => [...new Set(names)].sort();
  const styleText = (root) =>
    [...root.styleSheets, ...root.adoptedStyleSheets]
      .flatMap((sheet) => [...sheet.cssRules])
      .map((rule) => rule.cssText)
      .join("\n");
  const ours = (classes) =>
    sorted(
      classes.filter((name) =>
        /^(analogClock|areaQuery|clockBoard|clockSettings|dayNight|timeScrubber|timeZones)/.test(name),
      ),
    );

  window.survey = {
    sorted,
    /** JSON would lose the difference between a Date and text, and all of undefined. */
    plain: (value) =>
      value instanceof Date ? { date: value.toISOString() } : value === undefined ? { undefined: true } : value,
    classesOn: (root) => ours([...root.querySelectorAll("[class]")].flatMap((node) => [...node.classList])),
    classesStyled: (root) => ours(styleText(root).match(/(?<=\.)[a-z]\w+/gi) ?? []),
    customProperties: (root) => sorted(styleText(root).match(/(?<=var\(\s*)--clock-[\w-]+/g) ?? []),
  };
}

async function closing(page, look) {
  try {
    return await look();
  } finally {
    await page.close();
  }
}

/** What an app's config knows a builder's widget by, and what the widget starts with. */
export function surveyBuilderWidget(folder) {
  const read = (file) => JSON.parse(readFileSync(path.join(dist, folder, file), "utf8"));
  return { name: read("manifest.json").name, config: read("config.json") };
}

export const surveyPaths = () =>
  readdirSync(dist, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) =>
      path.relative(dist, path.join(entry.parentPath ?? entry.path, entry.name)).replaceAll(path.sep, "/"),
    )
    .filter((file) => !PRIVATE_PATH.test(file))
    .sort();

function readBundle(...parts) {
  let bundle;
  runInNewContext(readFileSync(`${path.join(dist, "custom/nls", ...parts)}.js`, "utf8"), {
    define: (value) => (bundle = value),
  });
  return bundle;
}

/** The keys of an AMD bundle, in `root` and in each language that it announces. */
export function surveyBundle(name) {
  const { root, ...locales } = readBundle(name);
  const translations = Object.keys(locales)
    .filter((locale) => locales[locale])
    .map((locale) => [locale, Object.keys(readBundle(locale, name))]);
  return { root: Object.keys(root), ...Object.fromEntries(translations) };
}

/** `name` is a locale for the clock's strings, and such as "DayNight-de" for others. */
export const surveyElementBundle = async (name) =>
  Object.keys((await import(pathToFileURL(path.join(dist, `element/nls/${name}.js`)))).default);

/** For each AMD module, the functions that it exports or, if it is a widget, its members. */
export async function surveyModules(ids) {
  const page = await openHost(plainDojo[0], { prepare });
  return closing(page, () =>
    page.evaluate(async (ids) => {
      const { sorted, plain } = window.survey;
      const [declare, WidgetBase, ...mixins] = await load(
        "dojo/_base/declare",
        "dijit/_WidgetBase",
        "dijit/_TemplatedMixin",
        "dijit/_WidgetsInTemplateMixin",
      );
      const anyDijit = new (declare([WidgetBase, ...mixins], { templateString: "<div></div>" }))({});

      function membersOf(Widget) {
        const widget = new Widget({}).placeAt(document.body);
        widget.startup();
        const names = [];
        for (const name in widget) names.push(name);
        const isFunction = (name) => typeof widget[name] === "function";
        const own = sorted(names.filter((name) => !name.startsWith("_") && !(name in anyDijit)));
        const attachPoints = own.filter((name) => widget[name] instanceof Node || widget[name]?.domNode);
        const properties = [...own.filter((name) => !isFunction(name) && !attachPoints.includes(name)), "lang", "dir"];
        return {
          declaredClass: widget.declaredClass,
          baseClass: widget.baseClass,
          defaults: Object.fromEntries(properties.map((name) => [name, plain(widget.get(name))])),
          setters: sorted(
            names.filter((name) => /^_set\w+Attr$/.test(name) && isFunction(name) && widget[name] !== anyDijit[name]),
          ),
          methods: own.filter(isFunction),
          attachPoints,
        };
      }

      const modules = await load(...ids);
      return Object.fromEntries(
        modules.map((module, index) => [
          ids[index],
          module.prototype?.isInstanceOf?.(WidgetBase)
            ? membersOf(module)
            : { exports: Object.keys(module).filter((name) => typeof module[name] === "function") },
        ]),
      );
    }, ids),
  );
}

/** Presses a key on the editable clock inside `root` until that has set the time. */
async function editByKey(page, root) {
  await page.waitForFunction(
    (root) => {
      const handle = [root, ...root.querySelectorAll("*")].find((node) => node.hasAttribute("tabindex"));
      handle?.dispatchEvent(
        new KeyboardEvent("keydown", { key: "ArrowUp", bubbles: true, composed: true, cancelable: true }),
      );
      return window.events.change;
    },
    { polling: 50 },
    root,
  );
}

/** The events that the widgets send, with their fields, and the classes and custom properties of the widgets in use. */
export async function surveyUse() {
  const page = await openHost(arcgis4, { prepare: (page) => page.evaluateOnNewDocument(addHelpers) });
  return closing(page, async () => {
    const clockNode = await page.evaluateHandle(
      async (hasTimeZones) => {
        const show = async (name, options) => {
          const [Widget] = await load(`custom/${name}`);
          const widget = new Widget(options).placeAt(document.body);
          widget.startup();
          return widget;
        };
        window.events = {};
        const listen = (widget, type) =>
          widget.on(type, (event) => {
            const detail = Object.keys(event.detail)
              .filter((name) => name !== "widget")
              .sort();
            window.events[type] = { detail, onEvent: detail.filter((name) => name in event) };
          });
        const time = "2024-07-04T12:00:00Z";
        const clock = await show("ClockWidget", { time, editable: true });
        listen(clock, "change");
        await show("ClockWidget", { time, dir: "rtl" });
        await show("ClockWidget", { time, until: "2024-07-05T12:00:00Z", showMoon: true });
        await show("ClockBoard", { time, places: [{ name: "Tokyo", timeZone: "Asia/Tokyo", note: "Sales" }] });
        await show("ClockSettings", {});
        await show("DayNight", { time });
        await show("TimeScrubber", { time });
        if (hasTimeZones) await show("TimeZones", { time });
        const query = await show("AreaQuery", { url: "/layers/cities/FeatureServer/0" });
        listen(query, "select");
        await query.query({ xmin: -179, ymin: -80, xmax: 179, ymax: 80 });
        query.bodyNode.rows[0].cells[1].click();
        return clock.domNode;
      },
      existsSync(path.join(dist, "custom/TimeZones.js")),
    );
    await editByKey(page, clockNode);
    await page.waitForSelector(".analogClockMoonLit");
    return page.evaluate(() => ({
      events: window.events,
      classes: window.survey.classesOn(document),
      styledClasses: window.survey.classesStyled(document),
      customProperties: window.survey.customProperties(document),
    }));
  });
}

/** Makes each element send its events. */
const EXERCISES = {
  async "analog-clock"(page) {
    await page.$eval("analog-clock", (clock) => (clock.editable = true));
    await editByKey(page, await page.$("analog-clock >>> [part~=clock]"));
    await page.$eval("analog-clock", (clock) => {
      Object.assign(clock, { time: null, until: Date.now() + 1000 });
      const startMs = Date.now() - performance.now();
      Date.now = () => Math.round(startMs + performance.now());
    });
    await page.waitForFunction(() => window.events.due, { polling: 50 });
  },
  "day-night": (page) => page.$eval("day-night", (element) => element.toggle()),
  "time-zones": (page) => page.$eval("time-zones", (element) => (element.opacity = "dim")),
};

export async function surveyElement(tag) {
  const page = await openHtml("<!doctype html><title>Element</title><body></body>", { prepare });
  return closing(page, async () => {
    const members = await page.evaluate(async (tag) => {
      const { sorted, plain, customProperties } = window.survey;
      const module = await import(`/dist/element/${tag}.js`);
      const element = document.body.appendChild(document.createElement(tag));
      const names = [];
      for (let owner = element; owner !== HTMLElement.prototype; owner = Object.getPrototypeOf(owner))
        names.push(...Object.getOwnPropertyNames(owner));
      const own = sorted(names.filter((name) => !/^_|^constructor$|Callback$/.test(name)));
      const methods = own.filter((name) => typeof element[name] === "function");
      window.events = {};
      for (const type of ["change", "statuschange", "due"]) {
        element.addEventListener(type, (event) => (window.events[type] = { detail: Object.keys(event.detail).sort() }));
      }
      return {
        exports: Object.keys(module),
        attributes: sorted(element.constructor.observedAttributes),
        defaults: Object.fromEntries(
          own.filter((name) => !methods.includes(name)).map((name) => [name, plain(element[name])]),
        ),
        methods,
        parts: sorted([...element.shadowRoot.querySelectorAll("[part]")].flatMap((node) => [...node.part])),
        customProperties: customProperties(element.shadowRoot),
      };
    }, tag);
    await EXERCISES[tag](page);
    return { ...members, events: await page.evaluate(() => window.events) };
  });
}

/** The exports of `local-time.js`, and the keys of an answer that has them all: of a place in two zones, with a doubt. */
export async function surveyLocalTime() {
  const page = await openHtml("<!doctype html><title>Local time</title>", { prepare });
  return closing(page, () =>
    page.evaluate(async () => {
      const module = await import("/dist/element/local-time.js");
      const answer = await module.at([87.6, 43.8], 1_720_096_200);
      return { exports: Object.keys(module), answer: Object.keys(answer).sort() };
    }),
  );
}

/** What an app can import from the package by name. */
export const surveyEntries = () => Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports);
