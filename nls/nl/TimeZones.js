define({
  zones: "Tijdzones",
  legend: "Legenda",
  legendLine: "De tijd verschilt aan weerszijden van deze lijn",
  legendDateLine: "Datumgrens",
  legendRough: "Globale lijn, tot nauwkeurigere grenzen geladen zijn",
  legendLocal: "Lokale tijd",
  legendSea: "Tijd op zee",
  cannotDraw: "Tijdzones vereisen een 2D-kaart in Web Mercator of WGS84.",
});
