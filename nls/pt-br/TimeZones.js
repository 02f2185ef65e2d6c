define({
  zones: "Fusos horários",
  legend: "Legenda",
  legendLine: "A hora muda nesta linha",
  legendDateLine: "Linha internacional de data",
  legendRough: "Linha aproximada, até carregar limites mais precisos",
  legendLocal: "Hora local",
  legendSea: "Hora no mar",
  cannotDraw: "Os fusos horários precisam de um mapa 2D em Web Mercator ou WGS84.",
});
