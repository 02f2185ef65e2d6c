define({
  zones: "Ajavööndid",
  legend: "Legend",
  legendLine: "Sellel joonel muutub kellaaeg",
  legendDateLine: "Kuupäevaraja",
  legendRough: "Ligikaudne joon, kuni täpsemad piirid on laaditud",
  legendLocal: "Kohalik aeg",
  legendSea: "Aeg merel",
  cannotDraw: "Ajavööndid vajavad 2D-kaarti süsteemis Web Mercator või WGS84.",
});
