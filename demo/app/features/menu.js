// On a small screen the header is a popover, which the browser opens and closes.
define([], function () {
  return function menu() {
    const [popover, button] = ["menu", "menuButton"].map((id) => document.getElementById(id));
    const footer = document.querySelector(".page-footer");
    const close = () => popover.togglePopover?.(false);

    popover.addEventListener("beforetoggle", ({ newState }) => {
      if (newState === "open") popover.append(footer);
      else document.getElementById("timeBar").after(footer);
    });
    // Before the button's own action, so that the wall finds the focus on the menu's button and returns it there.
    document
      .getElementById("panels")
      .addEventListener("click", ({ target }) => target.matches("button") && close(), true);
    addEventListener("resize", () => button.offsetWidth || close());
  };
});
