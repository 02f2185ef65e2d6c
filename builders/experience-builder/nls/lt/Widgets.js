define({
  dayNight: "Diena ir naktis",
  map: "Žemėlapis",
  noMap: "Šio valdiklio nustatymuose pasirinkite žemėlapį.",
  theme: "Programos tema",
  appZone: "Programos laiko juosta",
  shade: "Nakties šešėlis",
  opacity: "Nepermatomumas",
  toggle: "Pagrindo žemėlapio perjungimas",
  item: "Kitas pagrindo žemėlapis (elemento ID arba URL)",
  thumbnail: "Miniatiūra (URL)",
  side: "Kito pagrindo žemėlapio metas",
  mode: "Pradinis pagrindo žemėlapis",
  bySun: "Pagal saulę",
  noItem: "Nustatymuose įveskite kito pagrindo žemėlapio elemento ID.",
  notShared: "Šis elementas privatus. Bendrinkite jį, kitaip kiti jo nematys."
});
