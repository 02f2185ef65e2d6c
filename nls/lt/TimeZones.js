define({
  zones: "Laiko juostos",
  legend: "Legenda",
  legendLine: "Abipus šios linijos laikas skiriasi",
  legendDateLine: "Datos keitimo linija",
  legendRough: "Apytikslė linija, kol įkeliamos tikslesnės ribos",
  legendLocal: "Vietos laikas",
  legendSea: "Laikas jūroje",
  cannotDraw: "Laiko juostoms reikia 2D žemėlapio Web Mercator arba WGS84 sistemoje.",
});
