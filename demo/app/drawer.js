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
    return (
      panel && (panel.filled ??= new Promise((resolve) => require([`./panels/${wanted}`], resolve)).then(panel.fill))
    );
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
