define({
  zones: "Временске зоне",
  legend: "Legenda",
  legendLine: "Vreme se razlikuje sa dve strane linije",
  legendDateLine: "Datumska granica",
  legendRough: "Približna linija dok se ne učitaju preciznije granice",
  legendLocal: "Lokalno vreme",
  legendSea: "Vreme na moru",
  cannotDraw: "Временске зоне захтевају 2D мапу у систему Web Mercator или WGS84.",
});
