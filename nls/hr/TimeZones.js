define({
  zones: "Vremenske zone",
  legend: "Legenda",
  legendLine: "Vrijeme se razlikuje s dviju strana crte",
  legendDateLine: "Datumska granica",
  legendRough: "Približna crta dok se ne učitaju preciznije granice",
  legendLocal: "Lokalno vrijeme",
  legendSea: "Vrijeme na moru",
  cannotDraw: "Za vremenske zone potrebna je 2D karta u sustavu Web Mercator ili WGS84.",
});
