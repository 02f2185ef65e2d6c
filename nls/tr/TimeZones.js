define({
  zones: "Saat dilimleri",
  legend: "Lejant",
  legendLine: "Bu çizginin iki yanında saat farklıdır",
  legendDateLine: "Tarih değiştirme çizgisi",
  legendRough: "Ayrıntılı sınırlar yüklenene kadar yaklaşık çizgi",
  legendLocal: "Yerel saat",
  legendSea: "Denizde saat",
  cannotDraw: "Saat dilimleri için Web Mercator veya WGS84 sisteminde 2B harita gerekir.",
});
