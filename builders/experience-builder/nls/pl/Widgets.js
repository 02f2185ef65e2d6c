define({
  dayNight: "Dzień i noc",
  map: "Mapa",
  noMap: "Wybierz mapę w ustawieniach tego widżetu.",
  theme: "Motyw aplikacji",
  appZone: "Strefa czasowa aplikacji",
  shade: "Cień nocy",
  opacity: "Krycie",
  toggle: "Przełącznik mapy bazowej",
  item: "Druga mapa bazowa (ID elementu lub URL)",
  thumbnail: "Miniatura (URL)",
  side: "Druga mapa bazowa jest na",
  mode: "Mapa bazowa na początku",
  bySun: "Według słońca",
  noItem: "Wpisz w ustawieniach ID elementu drugiej mapy bazowej.",
  notShared: "Ten element jest prywatny. Udostępnij go, inaczej inni go nie zobaczą."
});
