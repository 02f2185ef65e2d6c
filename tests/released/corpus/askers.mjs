/**
 * Runs in the page, and gives it `ask(kind, cases)`. It uses public names alone, so that any release can be asked.
 * An answer is text, or a list of parts that each stand for themselves, or null for input that is refused. To see a
 * refusal, an asker first sets a value that no input has.
 */
export function addAskers() {
  // Each refusal would be sent to the test.
  console.warn = () => {};

  const ZONE = "+05:45";
  const UNCHANGED = new Date("2001-02-03T04:05:06Z");
  /** From a Thursday to the next Monday, at times of day that part the usual shifts. */
  const MOMENTS = ["04T01:00", "04T10:00", "04T17:30", "06T05:00", "08T02:00"].map((day) => `2024-07-${day}Z`);
  /** The settings that the addresses of the corpus can change. */
  const IN_ADDRESS = `timeZone time live until location label lang hourCycle dial seconds zoneName dateStyle colorScheme
    size timeFormat dateFormat warnMinutes messages showDate showDial showSeconds showZone showChange`.split(/\s+/);
  /** The languages of the corpus in which the clock's words stay English. */
  const UNTRANSLATED = /^(en|fa)\b/;

  const short = (date) => date.toISOString().replace(/(:00)?\.000Z$|Z$/, "");
  const rounded = (degrees) => (degrees === undefined ? "" : +degrees.toFixed(6));
  /** Browsers differ in which of a zone's names they can give the usual capitals. */
  const zoneName = (zone = "") => zone.toLowerCase();

  async function waitFor(isDone) {
    while (!isDone()) await new Promise((resolve) => setTimeout(resolve, 5));
  }

  /** A release may load its readers late. Once it has taken these, it answers as `set` returns. */
  async function awaitReaders(set, get) {
    set({ timeZone: "Chicago", location: "1 N 2 E", until: "2001-02-03 04:05 Tokyo" });
    await waitFor(() => get("resolvedTimeZone") === "America/Chicago" && get("location") && get("until"));
    set({ timeZone: ZONE, location: null, until: null });
  }

  async function newClock(lang) {
    const [ClockWidget] = await load("custom/ClockWidget");
    // A clock that is out of view draws nothing.
    const clock = new ClockWidget({ time: UNCHANGED, style: "position: fixed; top: 0" }).placeAt(document.body);
    clock.startup();
    await awaitReaders(clock.set.bind(clock), clock.get.bind(clock));
    const inEnglish = clock.noteNode.textContent;
    clock.set("lang", lang);
    await waitFor(() => UNTRANSLATED.test(lang) || clock.noteNode.textContent !== inEnglish);
    return clock;
  }

  /** Each kind has clocks of its own, so that it finds them as it has left them. */
  function onClock(ask) {
    const clocks = {};
    return async (input, lang = "en-US") => ask((clocks[lang] ??= await newClock(lang)), input);
  }

  let runs = 0;
  /** Runs the embed page's script at another address, which is far quicker than loading the page again. */
  async function embedAt(query) {
    document.querySelector("analog-clock").remove();
    document.title = "";
    history.replaceState(null, "", location.pathname + query);
    await import(`${document.querySelector("script[type=module]").src}?${runs++}`);
    await waitFor(() => document.title);
    return document.querySelector("analog-clock");
  }

  function settingsOf(clock) {
    const textOf = (value) => (value instanceof Date ? short(value) : JSON.stringify(value));
    return IN_ADDRESS.map((name) => `${name}=${typeof clock[name] === "string" ? clock[name] : textOf(clock[name])}`);
  }

  async function readDefaults() {
    // Fitting each clock to the page would take most of the time.
    document.body.style.display = "none";
    const clock = await embedAt("");
    const settings = settingsOf(clock);
    await awaitReaders(
      (values) => Object.assign(clock, values),
      (name) => clock[name],
    );
    return settings;
  }

  let board, defaults;
  const askers = {
    /** The instant, in UTC. */
    time: onClock((clock, input) => {
      clock.set("time", UNCHANGED).set("time", input);
      return clock.get("live") ? "live" : +clock.get("time") === +UNCHANGED ? null : short(clock.get("time"));
    }),

    zone: onClock((clock, input) => {
      clock.set("timeZone", "+01:23").set("timeZone", input);
      return clock.get("timeZone") === "+01:23" ? null : zoneName(clock.get("resolvedTimeZone"));
    }),

    position: onClock((clock, input) => {
      clock.set("location", null).set("location", input);
      return clock.get("location")?.map(rounded).join() ?? null;
    }),

    /** The minutes that are left at each of the moments. */
    until: onClock((clock, input) => {
      clock.set("until", null).set("until", input);
      const minutesLeft = (time) => +((clock.set("time", time).get("until") - Date.parse(time)) / 60_000).toFixed(3);
      return clock.get("until") && MOMENTS.map(minutesLeft).join(" ");
    }),

    /** What the clock shows, in a week that belongs to the year before. Browsers differ in the spaces. */
    pattern: onClock((clock, input) => {
      const shownWith = (pattern) => clock.set("timeFormat", pattern).digitalNode.textContent;
      clock.set("time", "2023-01-01T09:20:07.089Z");
      const [before, after] = ["'unchanged' H", input].map(shownWith);
      return after === before ? null : after.replace(/\s/g, " ");
    }),

    /** The settings that differ from those of the bare address. An address with any message counts as refused. */
    async address(input) {
      defaults ??= await readDefaults();
      const clock = await embedAt(input);
      if (clock.error || document.querySelector("[role=alert]").textContent) return null;
      return settingsOf(clock)
        .filter((setting) => !defaults.includes(setting))
        .join("|");
    },

    /** A part for each place. */
    async list(input) {
      // Off the page, it has no cards to lay out.
      board ??= new (await load("custom/ClockBoard"))[0]({ time: UNCHANGED });
      if (!(await board.load(new File([input], "list")))) return null;
      return board
        .get("places")
        .map(({ name, timeZone, longitude, latitude, note }) =>
          [name, zoneName(timeZone), rounded(longitude), rounded(latitude), ...(note ? [note] : [])].join("|"),
        );
    },
  };

  window.ask = async (kind, cases) => {
    const answers = [];
    for (const { input, lang } of cases) answers.push(await askers[kind](input, lang));
    return answers;
  };
}
