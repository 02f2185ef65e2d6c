define({
  dayNight: "Päivä ja yö",
  map: "Kartta",
  noMap: "Valitse kartta tämän pienoisohjelman asetuksista.",
  theme: "Sovelluksen teema",
  appZone: "Sovelluksen aikavyöhyke",
  shade: "Yön varjo",
  opacity: "Peittävyys",
  toggle: "Taustakartan vaihto",
  item: "Toinen taustakartta (kohteen tunnus tai URL)",
  thumbnail: "Pikkukuva (URL)",
  side: "Toisen taustakartan aika",
  mode: "Taustakartta alussa",
  bySun: "Auringon mukaan",
  noItem: "Anna toisen taustakartan kohteen tunnus asetuksissa.",
  notShared: "Tämä kohde on yksityinen. Jaa se, tai muut eivät näe sitä."
});
