define({
  zones: "Fusi orari",
  legend: "Legenda",
  legendLine: "L'ora cambia su questa linea",
  legendDateLine: "Linea del cambio di data",
  legendRough: "Linea approssimativa, in attesa di confini più precisi",
  legendLocal: "Ora locale",
  legendSea: "Ora in mare",
  cannotDraw: "I fusi orari richiedono una mappa 2D in Web Mercator o WGS84.",
});
