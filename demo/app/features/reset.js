// Brings back the page as it first opens.
define(["../controls", "../memory"], function ({ element }, memory) {
  return function reset() {
    const button = element(
      "button",
      { id: "reset", type: "button", className: "page-button page-reset" },
      "Reset page",
    );
    button.title = "Forget the settings and the loaded list";
    button.onclick = () => {
      memory.forget();
      location.reload();
    };
    document.getElementById("toolbar").append(button);
  };
});
