define({
  zones: "Tidssoner",
  legend: "Tegnforklaring",
  legendLine: "Klokken skifter ved denne linjen",
  legendDateLine: "Datolinje",
  legendRough: "Omtrentlig linje til finere grenser er lastet inn",
  legendLocal: "Lokal tid",
  legendSea: "Tid til sjøs",
  cannotDraw: "Tidssoner krever et 2D-kart i Web Mercator eller WGS84.",
});
