define({
  dayNight: "Dan i noć",
  map: "Karta",
  noMap: "Odaberite kartu u postavkama ovog widgeta.",
  theme: "Tema aplikacije",
  appZone: "Vremenska zona aplikacije",
  shade: "Noćna sjena",
  opacity: "Neprozirnost",
  toggle: "Izmjena kartografske podloge",
  item: "Druga podloga (ID stavke ili URL)",
  thumbnail: "Sličica (URL)",
  side: "Druga podloga je za",
  mode: "Podloga na početku",
  bySun: "Prema suncu",
  noItem: "U postavkama unesite ID stavke druge podloge.",
  notShared: "Ova je stavka privatna. Podijelite je, inače je drugi neće vidjeti."
});
