define({
  zones: "Часові пояси",
  legend: "Легенда",
  legendLine: "По боках цієї лінії різний час",
  legendDateLine: "Лінія зміни дат",
  legendRough: "Приблизна лінія, доки не завантажено точніші межі",
  legendLocal: "Місцевий час",
  legendSea: "Час у морі",
  cannotDraw: "Для часових поясів потрібна 2D-карта у Web Mercator або WGS84.",
});
