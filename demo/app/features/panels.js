define(["../drawer", "../memory"], function (drawer, memory) {
  return function panels(demo) {
    drawer.add(demo, "board", "World clocks");
    drawer.add(demo, "earthquakes", "Earthquakes");
    drawer.add(demo, "settings", "Settings");
    drawer.add(demo, "downloads", "Download");
    demo.openPanel = drawer.open;

    // A list of places can be dropped anywhere on the page.
    const hasFiles = (event) => event.dataTransfer.types.includes("Files");
    addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
    addEventListener("drop", async (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      await drawer.open("board");
      demo.loadPlaces(file);
    });

    memory.keep("panel", drawer.openName);
    drawer.open(memory.recall("panel"));
  };
});
