define({
  zones: "Časová pásma",
  legend: "Legenda",
  legendLine: "Na této čáře se mění čas",
  legendDateLine: "Datová hranice",
  legendRough: "Přibližná čára, než se načtou přesnější hranice",
  legendLocal: "Místní čas",
  legendSea: "Čas na moři",
  cannotDraw: "Časová pásma vyžadují 2D mapu v systému Web Mercator nebo WGS84.",
});
