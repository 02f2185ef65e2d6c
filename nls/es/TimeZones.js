define({
  zones: "Zonas horarias",
  legend: "Leyenda",
  legendLine: "La hora cambia en esta línea",
  legendDateLine: "Línea de cambio de fecha",
  legendRough: "Línea aproximada, hasta que se carguen límites más precisos",
  legendLocal: "Hora local",
  legendSea: "Hora en el mar",
  cannotDraw: "Las zonas horarias necesitan un mapa 2D en Web Mercator o WGS84.",
});
