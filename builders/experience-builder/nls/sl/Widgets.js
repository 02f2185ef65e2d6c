define({
  dayNight: "Dan in noč",
  map: "Karta",
  noMap: "V nastavitvah tega pripomočka izberite karto.",
  theme: "Tema aplikacije",
  appZone: "Časovni pas aplikacije",
  shade: "Nočna senca",
  opacity: "Neprosojnost",
  toggle: "Preklop temeljne karte",
  item: "Druga temeljna karta (ID elementa ali URL)",
  thumbnail: "Sličica (URL)",
  side: "Druga temeljna karta je za",
  mode: "Temeljna karta ob zagonu",
  bySun: "Po soncu",
  noItem: "V nastavitvah vnesite ID elementa druge temeljne karte.",
  notShared: "Ta element je zaseben. Delite ga, sicer ga drugi ne bodo videli."
});
