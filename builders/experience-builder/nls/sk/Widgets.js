define({
  dayNight: "Deň a noc",
  map: "Mapa",
  noMap: "V nastaveniach tohto widgetu vyberte mapu.",
  theme: "Motív aplikácie",
  appZone: "Časové pásmo aplikácie",
  shade: "Nočný tieň",
  opacity: "Nepriehľadnosť",
  toggle: "Prepínač podkladovej mapy",
  item: "Druhá podkladová mapa (ID položky alebo URL)",
  thumbnail: "Miniatúra (URL)",
  side: "Druhá podkladová mapa je pre",
  mode: "Podkladová mapa pri spustení",
  bySun: "Podľa slnka",
  noItem: "V nastaveniach zadajte ID položky druhej podkladovej mapy.",
  notShared: "Táto položka je súkromná. Zdieľajte ju, inak ju ostatní neuvidia."
});
