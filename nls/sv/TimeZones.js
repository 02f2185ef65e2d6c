define({
  zones: "Tidszoner",
  legend: "Teckenförklaring",
  legendLine: "Klockan skiljer sig vid den här linjen",
  legendDateLine: "Datumlinje",
  legendRough: "Ungefärlig linje tills finare gränser har lästs in",
  legendLocal: "Lokal tid",
  legendSea: "Tid till havs",
  cannotDraw: "Tidszoner kräver en 2D-karta i Web Mercator eller WGS84.",
});
