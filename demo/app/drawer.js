// One panel at a time beside the map, or below it on a phone. A panel's code loads when it is first opened.
define(["require", "./controls"], function (require, controls) {
  const drawer = document.getElementById("drawer");
  const panels = new Map();

  /** Resolves once the panel is filled. Without a name, closes the drawer. */
  function open(wanted) {
    const panel = panels.get(wanted);
    drawer.hidden = !panel;
    for (const [name, { button, section }] of panels) {
      section.hidden = name !== wanted;
      button.setAttribute("aria-expanded", name === wanted);
    }
    return panel && (panel.filled ??= loadCode(wanted, panel.section).then(panel.fill));
  }

  /** Dojo never asks twice for a script, so after a failure only a reload helps. The page keeps its settings over that. */
  function loadCode(name, section) {
    const reload = controls.element("button", { type: "button", className: "page-button" }, "Reload the page");
    reload.onclick = () => location.reload();
    const alert = controls.element("p", { role: "alert" }, "This panel did not load. ", reload);
    const failures = window.require.on("error", () => section.append(alert));
    return new Promise((resolve) => require([`./panels/${name}`], resolve)).finally(() => {
      failures.remove();
      alert.remove();
    });
  }

  /** `panels/<name>` is a module whose value is `function (demo, node)`. */
  function add(demo, name, title) {
    const closer = controls.element("button", { type: "button", className: "page-close", ariaLabel: `Close ${title}` });
    closer.onclick = () => {
      open();
      // On a phone the panel's own button is in the closed menu.
      (button.offsetWidth ? button : document.getElementById("menuButton")).focus();
    };
    const section = controls.element(
      "section",
      { id: `${name}Panel`, hidden: true },
      controls.element("div", { className: "page-panel-title" }, controls.element("h2", {}, title), closer),
    );
    const button = controls.element("button", { id: `${name}Button`, type: "button", className: "page-button" }, title);
    button.onclick = () => open(section.hidden ? name : undefined);
    button.setAttribute("aria-controls", section.id);
    button.setAttribute("aria-expanded", false);
    panels.set(name, { button, section, fill: (fillPanel) => fillPanel(demo, section) });
    drawer.append(section);
    document.getElementById("panels").append(button);
  }

  const openName = () => [...panels.keys()].find((name) => !panels.get(name).section.hidden);

  return { add, open, openName };
});
