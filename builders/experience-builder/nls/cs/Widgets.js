define({
  dayNight: "Den a noc",
  map: "Mapa",
  noMap: "V nastavení tohoto widgetu vyberte mapu.",
  theme: "Motiv aplikace",
  appZone: "Časové pásmo aplikace",
  shade: "Noční stín",
  opacity: "Neprůhlednost",
  toggle: "Přepínač podkladové mapy",
  item: "Druhá podkladová mapa (ID položky nebo URL)",
  thumbnail: "Miniatura (URL)",
  side: "Druhá podkladová mapa je pro",
  mode: "Podkladová mapa při spuštění",
  bySun: "Podle slunce",
  noItem: "V nastavení zadejte ID položky druhé podkladové mapy.",
  notShared: "Tato položka je soukromá. Sdílejte ji, jinak ji ostatní neuvidí."
});
