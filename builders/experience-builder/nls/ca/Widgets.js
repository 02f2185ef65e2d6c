define({
  dayNight: "Dia i nit",
  map: "Mapa",
  noMap: "Trieu un mapa a la configuració d’aquest widget.",
  theme: "Tema de l’aplicació",
  appZone: "Fus horari de l’aplicació",
  shade: "Ombra nocturna",
  opacity: "Opacitat",
  toggle: "Canvi de mapa base",
  item: "Altre mapa base (ID d’element o URL)",
  thumbnail: "Miniatura (URL)",
  side: "L’altre mapa base és per a",
  mode: "Mapa base inicial",
  bySun: "Segons el sol",
  noItem: "Introduïu l’ID d’element de l’altre mapa base a la configuració.",
  notShared: "Aquest element és privat. Compartiu-lo o els altres no el veuran."
});
