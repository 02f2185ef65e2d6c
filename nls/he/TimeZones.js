define({
  zones: "אזורי זמן",
  legend: "מקרא",
  legendLine: "השעה שונה משני צדי הקו",
  legendDateLine: "קו התאריך",
  legendRough: "קו משוער, עד לטעינת גבולות מדויקים יותר",
  legendLocal: "זמן מקומי",
  legendSea: "השעה בים",
  cannotDraw: "אזורי זמן דורשים מפה דו-ממדית ב-Web Mercator או ב-WGS84.",
});
