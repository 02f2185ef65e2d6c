// Finds what a user cannot see or reach on the host page.

/** Runs in the page. Names each control within `scope` that is cut by the window's edge or lies under something else. */
function findCovered(scope) {
  const CONTROLS = `button, select, input, textarea, summary, a[href], [role=button], [role=slider], h1, h2,
    .analogClockDial, .analogClockText, .analogClockDigital, .page-time-zones, .page-scale-bar, .titleButton, .contentPane,
    .esri-popup__main-container`;
  const nameOf = (node) => (node.id ? `#${node.id}` : `${node.localName}.${node.getAttribute("class")}`);
  // Some take no clicks, and would be missed both as what is covered and as what covers.
  const style = document.head.appendChild(document.createElement("style"));
  style.textContent = ".page-scale-bar, .page-time-zones { pointer-events: auto !important }";

  function faultOf(node) {
    // A panel and the menu scroll. The page itself must not.
    const scroller = node.closest("#drawer, :popover-open");
    if (scroller) node.scrollIntoView({ block: "center", inline: "center" });
    // A link that runs over two lines has a box for each.
    const { left, top, right, bottom, width, height } = node.getClientRects()[0];
    if (left < -1 || top < -1 || right > innerWidth + 1 || bottom > innerHeight + 1) return "is off the screen";
    // These points lie within a round control too.
    for (const [across, down] of [
      [0.5, 0.5],
      [0.08, 0.5],
      [0.92, 0.5],
      [0.5, 0.1],
      [0.5, 0.9],
      [0.2, 0.2],
      [0.8, 0.8],
    ]) {
      // prettier-ignore
      const found = document.elementFromPoint(left + across * width, top + down * height);
      // The corners of a control can let its own container show.
      const isOwn = node.contains(found) || (found?.contains(node) && across !== 0.5);
      if (!isOwn) return `is under ${found && nameOf(found)}`;
    }
  }

  const shown = [...document.querySelector(scope).querySelectorAll(CONTROLS)].filter(
    (node) =>
      node.checkVisibility({ visibilityProperty: true }) &&
      node.getBoundingClientRect().height > 2 &&
      // The rows of a table are all alike.
      !node.closest("tbody tr + tr"),
  );
  const faults = shown.flatMap((node) => {
    const fault = faultOf(node);
    return fault ? `${nameOf(node)} ${fault}` : [];
  });
  style.remove();
  document.getElementById("drawer").scrollTop = 0;
  const { scrollWidth, scrollHeight } = document.documentElement;
  if (scrollWidth > innerWidth || scrollHeight > innerHeight) faults.push("the page scrolls");
  return shown.length ? faults : [`nothing is shown in ${scope}`];
}

/** What is still covered or off the screen once the page has had time to lay itself out. */
export async function covered(page, scope = "body") {
  const probe = `(${findCovered})(${JSON.stringify(scope)})`;
  return page.waitForFunction(`!${probe}.length`, { polling: 200, timeout: 20_000 }).then(
    () => [],
    () => page.evaluate(probe),
  );
}
