define({
  zones: "Časové pásma",
  legend: "Legenda",
  legendLine: "Na tejto čiare sa mení čas",
  legendDateLine: "Dátumová hranica",
  legendRough: "Približná čiara, kým sa nenačítajú presnejšie hranice",
  legendLocal: "Miestny čas",
  legendSea: "Čas na mori",
  cannotDraw: "Časové pásma vyžadujú 2D mapu v systéme Web Mercator alebo WGS84.",
});
