define({
  dayNight: "Dan i noć",
  map: "Karta",
  noMap: "Odaberite kartu u postavkama ovog widgeta.",
  theme: "Tema aplikacije",
  appZone: "Vremenska zona aplikacije",
  shade: "Noćna sjena",
  opacity: "Neprozirnost",
  toggle: "Izmjena osnovne karte",
  item: "Druga osnovna karta (ID stavke ili URL)",
  thumbnail: "Sličica (URL)",
  side: "Druga osnovna karta je za",
  mode: "Osnovna karta na početku",
  bySun: "Prema suncu",
  noItem: "U postavkama unesite ID stavke druge osnovne karte.",
  notShared: "Ova stavka je privatna. Podijelite je, inače je drugi neće vidjeti."
});
