define({
  dayNight: "Päev ja öö",
  map: "Kaart",
  noMap: "Valige selle vidina seadetes kaart.",
  theme: "Rakenduse kujundus",
  appZone: "Rakenduse ajavöönd",
  shade: "Öövari",
  opacity: "Läbipaistmatus",
  toggle: "Aluskaardi vahetus",
  item: "Teine aluskaart (üksuse ID või URL)",
  thumbnail: "Pisipilt (URL)",
  side: "Teise aluskaardi aeg",
  mode: "Aluskaart alguses",
  bySun: "Päikese järgi",
  noItem: "Sisestage seadetes teise aluskaardi üksuse ID.",
  notShared: "See üksus on privaatne. Jagage seda, muidu teised seda ei näe."
});
