define({
  dayNight: "Jour et nuit",
  map: "Carte",
  noMap: "Choisissez une carte dans les paramètres de ce widget.",
  theme: "Thème de l’application",
  appZone: "Fuseau horaire de l’application",
  shade: "Ombre de la nuit",
  opacity: "Opacité",
  toggle: "Bascule de fond de carte",
  item: "Autre fond de carte (ID d’élément ou URL)",
  thumbnail: "Miniature (URL)",
  side: "L’autre fond de carte sert pour",
  mode: "Fond de carte au démarrage",
  bySun: "Selon le soleil",
  noItem: "Saisissez l’ID d’élément de l’autre fond de carte dans les paramètres.",
  notShared: "Cet élément est privé. Partagez-le, sinon les autres ne le verront pas."
});
