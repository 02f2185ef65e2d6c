define({
  zones: "Időzónák",
  legend: "Jelmagyarázat",
  legendLine: "A vonal két oldalán eltér az idő",
  legendDateLine: "Dátumválasztó vonal",
  legendRough: "Közelítő vonal a pontosabb határok betöltéséig",
  legendLocal: "Helyi idő",
  legendSea: "Tengeri idő",
  cannotDraw: "Az időzónákhoz Web Mercator vagy WGS84 rendszerű 2D térkép szükséges.",
});
