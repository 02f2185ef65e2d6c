// The operations room's wall: a row of fitted clocks above a countdown, on the whole screen.
define(["custom/ClockWidget", "../controls", "../memory"], function (ClockWidget, { element }, memory) {
  const CITIES = {
    "Los Angeles": "America/Los_Angeles",
    "New York": "America/New_York",
    London: "Europe/London",
    Tokyo: "Asia/Tokyo",
  };
  const SHIFTS = "06:00, 14:00, 22:00";

  return function wall(demo) {
    let clocks = [];
    const button = (id, text, onclick) =>
      element("button", { id, type: "button", className: "page-button", onclick }, text);
    const grid = element("div", { className: "page-wall-grid" });
    const bar = element(
      "div",
      { className: "page-wall-bar" },
      button("wallScheme", "Light or dark", () => {
        setScheme(dialog.dataset.scheme === "dark" ? "light" : "dark");
        memory.store("wallScheme", dialog.dataset.scheme);
      }),
      button("wallClose", "Close", () => dialog.close()),
    );
    // A dialog cannot go full screen itself.
    const screen = element("div", { className: "page-wall-screen" }, bar, grid);
    const dialog = element("dialog", { id: "wall", className: "page-wall", ariaLabel: "Wall of clocks" }, screen);

    function setScheme(scheme) {
      dialog.dataset.scheme = scheme;
      for (const clock of clocks) clock.set("colorScheme", scheme);
    }

    function addClock(className, props) {
      const timeServer = demo.clock.get("timeServer");
      const cell = grid.appendChild(element("div", { className }));
      const clock = new ClockWidget({ size: "fit", lang: demo.lang, timeServer, ...props }).placeAt(cell);
      clock.startup();
      clocks.push(clock);
      return clock;
    }

    function open() {
      // A wall shows the present, and the page shows one instant.
      demo.clock.set("live", true);
      dialog.showModal();
      for (const [label, timeZone] of Object.entries(CITIES))
        addClock("", { label, timeZone, zoneName: "short", showDate: true, showMoon: true, showChange: true });
      const digital = { showDial: false, showZone: false, timeZone: "UTC" };
      addClock("page-wall-wide", {
        ...digital,
        label: "UTC",
        hourCycle: "h23",
        showSeconds: true,
        showDate: true,
        dateStyle: "iso",
      });
      addClock("page-wall-wide", {
        ...digital,
        label: `Shift change: ${SHIFTS} UTC`,
        showDigital: false,
        until: SHIFTS,
        warnMinutes: 15,
      });
      setScheme(dialog.dataset.scheme ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light"));
      // A phone may have no full screen, and then the dialog fills the window.
      screen.requestFullscreen?.().catch(() => {});
    }

    dialog.onclose = () => {
      for (const clock of clocks) clock.destroy();
      clocks = [];
      grid.replaceChildren();
      if (document.fullscreenElement) document.exitFullscreen();
    };
    const scheme = memory.recall("wallScheme");
    if (scheme === "light" || scheme === "dark") setScheme(scheme);
    document.body.append(dialog);
    document.getElementById("panels").append(button("wallButton", "Wall", open));
  };
});
