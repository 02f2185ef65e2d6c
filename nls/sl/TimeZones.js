define({
  zones: "Časovni pasovi",
  legend: "Legenda",
  legendLine: "Na tej črti se čas spremeni",
  legendDateLine: "Datumska meja",
  legendRough: "Približna črta, dokler se ne naložijo natančnejše meje",
  legendLocal: "Krajevni čas",
  legendSea: "Čas na morju",
  cannotDraw: "Časovni pasovi potrebujejo 2D-karto v sistemu Web Mercator ali WGS84.",
});
