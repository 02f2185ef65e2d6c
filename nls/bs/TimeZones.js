define({
  zones: "Vremenske zone",
  legend: "Legenda",
  legendLine: "Vrijeme se razlikuje s dvije strane linije",
  legendDateLine: "Datumska granica",
  legendRough: "Približna linija dok se ne učitaju preciznije granice",
  legendLocal: "Lokalno vrijeme",
  legendSea: "Vrijeme na moru",
  cannotDraw: "Za vremenske zone potrebna je 2D karta u sistemu Web Mercator ili WGS84.",
});
