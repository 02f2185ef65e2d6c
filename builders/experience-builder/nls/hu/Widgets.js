define({
  dayNight: "Nappal és éjszaka",
  map: "Térkép",
  noMap: "Válasszon térképet a widget beállításaiban.",
  theme: "Az alkalmazás témája",
  appZone: "Az alkalmazás időzónája",
  shade: "Éjszakai árnyék",
  opacity: "Átlátszatlanság",
  toggle: "Alaptérképváltó",
  item: "Másik alaptérkép (elemazonosító vagy URL)",
  thumbnail: "Bélyegkép (URL)",
  side: "A másik alaptérkép napszaka",
  mode: "Alaptérkép induláskor",
  bySun: "A nap állása szerint",
  noItem: "Adja meg a másik alaptérkép elemazonosítóját a beállításokban.",
  notShared: "Ez az elem privát. Ossza meg, különben mások nem látják."
});
