define({
  dayNight: "Giorno e notte",
  map: "Mappa",
  noMap: "Scegli una mappa nelle impostazioni di questo widget.",
  theme: "Tema dell’app",
  appZone: "Fuso orario dell’app",
  shade: "Ombra notturna",
  opacity: "Opacità",
  toggle: "Cambio della mappa di base",
  item: "Altra mappa di base (ID elemento o URL)",
  thumbnail: "Miniatura (URL)",
  side: "L’altra mappa di base è per",
  mode: "Mappa di base all’avvio",
  bySun: "Secondo il sole",
  noItem: "Inserisci l’ID elemento dell’altra mappa di base nelle impostazioni.",
  notShared: "Questo elemento è privato. Condividilo, altrimenti gli altri non lo vedranno."
});
