import { assert, fakeTime, isFirefox, it, settle, until } from "../support/clocks.js";

/** The page coordinates of a place on a clock's dial; the rim is at radius 1. */
export function onDial(clock, degrees, radius) {
  const { left, top, width } = clock.dialNode.getBoundingClientRect();
  const radians = (degrees * Math.PI) / 180;
  return [left + (width / 2) * (1 + radius * Math.sin(radians)), top + (width / 2) * (1 - radius * Math.cos(radians))];
}

/** Presses the real mouse at the first angle and moves it through the others. */
export async function dragHand(clock, radius, ...angles) {
  await drive("mouse.move", ...onDial(clock, angles.shift(), radius));
  await drive("mouse.down");
  for (const degrees of angles) await drive("mouse.move", ...onDial(clock, degrees, radius));
}

/** What any editable clock does. `create` is as for `behavesLikeAClock`; its clocks also have `on`. */
export function editsLikeAClock(create) {
  async function editable(props) {
    const clock = create({ editable: true, timeZone: "UTC", size: 300, ...props });
    await until(() => clock.domNode.getAttribute("role") === "slider");
    await settle();
    const changes = [];
    clock.on("change", ({ detail }) => changes.push(detail.live ? "live" : detail.time.toISOString().slice(5, 16)));
    return { clock, changes };
  }

  it("carries the hour and the day when the minute hand is dragged past 12, and tells on release", async () => {
    const { clock, changes } = await editable({ time: "2024-01-15T23:45Z" });
    await dragHand(clock, 0.7, 270, 330, 30, 60);
    assert.deepEqual([clock.get("time").toISOString(), changes], ["2024-01-16T00:10:00.000Z", []]);
    await drive("mouse.up");
    await dragHand(clock, 0.7, 60, 0, 300);
    await drive("mouse.up");
    assert.deepEqual(changes, ["01-16T00:10", "01-15T23:50"]);
  });

  it("moves the hour hand by whole hours of the wall clock, on either dial", async () => {
    const { clock, changes } = await editable({ time: "2024-03-09 22:30", timeZone: "America/New_York" });
    await dragHand(clock, 0.4, 315, 30, 135);
    await drive("mouse.up");
    clock.set("dial", 24);
    await dragHand(clock, 0.4, 67.5, 112.5);
    await drive("mouse.up");
    assert.deepEqual(changes, ["03-10T08:30", "03-10T11:30"]);
  });

  const nowButtonOf = (clock) => clock.domNode.querySelector("[role=button]");

  for (const [look, props] of Object.entries({
    "a clock": {},
    "a bare dial of 48 px": { size: 48, showDigital: false, showZone: false },
  })) {
    it(`gives ${look} a Now button once a tap has stopped it`, async (test) => {
      if (isFirefox) test.skip("desktop Firefox has no touch input");
      await fakeTime("2024-01-15T10:00Z");
      const { clock, changes } = await editable(props);
      assert.isNull(nowButtonOf(clock));
      await drive("touchscreen.tap", ...onDial(clock, 120, 0.9));
      await until(() => nowButtonOf(clock));
      const { left, top, width, height } = nowButtonOf(clock).getBoundingClientRect();
      assert.equal(nowButtonOf(clock).textContent, "Now");
      assert.isAtLeast(Math.min(width, height), 24);
      await drive("touchscreen.tap", left + width / 2, top + height / 2);
      await until(() => clock.get("live"));
      assert.deepEqual([changes, nowButtonOf(clock)], [["01-15T10:20", "live"], null]);
    });
  }

  it("has the Now button only for a stop by its user, in its language, and while it is editable", async () => {
    const { clock } = await editable({ time: "2024-01-15T10:15Z" });
    assert.isNull(nowButtonOf(clock));
    clock.domNode.focus();
    await drive("keyboard.press", "ArrowUp");
    clock.set("lang", "de");
    await until(() => nowButtonOf(clock).textContent === "Jetzt");
    clock.set("time", null);
    clock.set("time", "2024-01-15T10:15Z");
    assert.isNull(nowButtonOf(clock));
    await drive("keyboard.press", "ArrowUp");
    clock.set("editable", false);
    assert.isNull(nowButtonOf(clock));
  });

  it("can be dragged with a finger", async (test) => {
    if (isFirefox) test.skip("desktop Firefox has no touch input");
    const { clock, changes } = await editable({ time: "2024-01-15T10:15Z" });
    await drive("touchscreen.touchStart", ...onDial(clock, 90, 0.7));
    for (const degrees of [130, 180]) await drive("touchscreen.touchMove", ...onDial(clock, degrees, 0.7));
    await drive("touchscreen.touchEnd");
    await until(() => changes.length);
    assert.deepEqual(changes, ["01-15T10:30"]);
  });

  it("can be dragged with a pen, and goes back when the drag is cancelled", async () => {
    const { clock, changes } = await editable({ time: "2024-01-15T10:15Z" });
    const pen = (type, degrees) => {
      const [clientX, clientY] = onDial(clock, degrees, 0.7);
      clock.dialNode.dispatchEvent(
        new PointerEvent(type, { clientX, clientY, pointerType: "pen", pointerId: 7, bubbles: true }),
      );
    };
    pen("pointerdown", 90);
    pen("pointermove", 180);
    assert.equal(clock.get("time").getUTCMinutes(), 30);
    pen("pointercancel", 180);
    assert.deepEqual([clock.get("time").getUTCMinutes(), changes], [15, []]);
  });

  it("can be set without dragging, while a click on a hand only focuses", async () => {
    const { clock, changes } = await editable({ time: "2024-01-15T10:00Z" });
    await drive("mouse.click", ...onDial(clock, 0, 0.7));
    assert.isTrue(clock.domNode.matches(":focus"));
    await drive("mouse.click", ...onDial(clock, 120, 0.87));
    await drive("mouse.click", ...onDial(clock, 250, 0.6));
    assert.deepEqual(changes, ["01-15T10:20", "01-15T08:20"]);
  });

  it("is a slider for the keyboard", async () => {
    const { clock, changes } = await editable({ time: "2024-01-15T23:59:30Z", label: "Meeting" });
    clock.domNode.focus();
    for (const key of ["ArrowUp", "ArrowLeft", "PageDown", "PageUp", "Home"]) await drive("keyboard.press", key);
    assert.deepEqual(
      ["label", "valuenow"].map((name) => clock.domNode.getAttribute(`aria-${name}`)),
      ["Meeting", "0"],
    );
    assert.match(clock.domNode.getAttribute("aria-valuetext"), /^12:00\sAM/);
    for (const key of ["a", "Escape", "Escape"]) await drive("keyboard.press", key);
    assert.deepEqual(changes, ["01-16T00:00", "01-15T23:59", "01-15T22:59", "01-15T23:59", "01-15T00:00", "live"]);
  });

  it("neither emits nor speaks for a tick or for the app's own setting", async () => {
    const { clock, changes } = await editable({ time: 0 });
    const time = await fakeTime("2024-01-15T12:00Z");
    clock.set("live", true);
    clock.domNode.focus();
    time.tick(120_000);
    assert.deepEqual([clock.domNode.getAttribute("aria-valuenow"), changes], ["720", []]);
    clock.domNode.blur();
    assert.equal(clock.domNode.getAttribute("aria-valuenow"), "722");
  });

  it("is a picture again when it is no longer editable", async () => {
    const { clock } = await editable({ time: "2024-01-15T10:15Z" });
    clock.set("editable", false);
    await dragHand(clock, 0.7, 90, 180);
    await drive("mouse.up");
    assert.equal(clock.get("time").getUTCMinutes(), 15);
    assert.deepEqual(
      ["role", "tabindex", "aria-valuenow"].map((name) => clock.domNode.getAttribute(name)),
      ["img", null, null],
    );
  });
}
