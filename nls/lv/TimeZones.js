define({
  zones: "Laika joslas",
  legend: "Apzīmējumi",
  legendLine: "Abpus šai līnijai laiks atšķiras",
  legendDateLine: "Datuma maiņas līnija",
  legendRough: "Aptuvena līnija, līdz ielādētas precīzākas robežas",
  legendLocal: "Vietējais laiks",
  legendSea: "Laiks jūrā",
  cannotDraw: "Laika joslām vajadzīga 2D karte Web Mercator vai WGS84 sistēmā.",
});
