define({
  dayNight: "Dag en nacht",
  map: "Kaart",
  noMap: "Kies een kaart in de instellingen van deze widget.",
  theme: "Thema van de app",
  appZone: "Tijdzone van de app",
  shade: "Nachtschaduw",
  opacity: "Dekking",
  toggle: "Basiskaart wisselen",
  item: "Andere basiskaart (item-ID of URL)",
  thumbnail: "Miniatuur (URL)",
  side: "De andere basiskaart is voor",
  mode: "Basiskaart bij het starten",
  bySun: "Volgens de zon",
  noItem: "Voer in de instellingen de item-ID van de andere basiskaart in.",
  notShared: "Dit item is privé. Deel het, anders zien anderen het niet."
});
