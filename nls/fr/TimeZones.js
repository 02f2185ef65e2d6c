define({
  zones: "Fuseaux horaires",
  legend: "Légende",
  legendLine: "L’heure change sur cette ligne",
  legendDateLine: "Ligne de changement de date",
  legendRough: "Ligne approximative, en attendant des limites plus précises",
  legendLocal: "Heure locale",
  legendSea: "Heure en mer",
  cannotDraw: "Les fuseaux horaires nécessitent une carte 2D en Web Mercator ou WGS84.",
});
