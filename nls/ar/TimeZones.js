define({
  zones: "المناطق الزمنية",
  legend: "مفتاح الخريطة",
  legendLine: "يختلف الوقت على جانبي هذا الخط",
  legendDateLine: "خط التاريخ الدولي",
  legendRough: "خط تقريبي إلى حين تحميل حدود أدق",
  legendLocal: "التوقيت المحلي",
  legendSea: "التوقيت في البحر",
  cannotDraw: "تتطلب المناطق الزمنية خريطة ثنائية الأبعاد بنظام Web Mercator أو WGS84.",
});
