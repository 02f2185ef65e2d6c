define({
  zones: "Zona waktu",
  legend: "Legenda",
  legendLine: "Waktu berbeda di kedua sisi garis ini",
  legendDateLine: "Garis tanggal",
  legendRough: "Garis perkiraan, hingga batas yang lebih rinci dimuat",
  legendLocal: "Waktu setempat",
  legendSea: "Waktu di laut",
  cannotDraw: "Zona waktu memerlukan peta 2D dalam Web Mercator atau WGS84.",
});
