define({
  zones: "Fusos horaris",
  legend: "Llegenda",
  legendLine: "L'hora canvia en aquesta línia",
  legendDateLine: "Línia de canvi de data",
  legendRough: "Línia aproximada, fins que es carreguin límits més precisos",
  legendLocal: "Hora local",
  legendSea: "Hora al mar",
  cannotDraw: "Els fusos horaris necessiten un mapa 2D en Web Mercator o WGS84.",
});
