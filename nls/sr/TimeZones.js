define({
  zones: "Временске зоне",
  legend: "Легенда",
  legendLine: "Време се разликује са две стране линије",
  legendDateLine: "Датумска граница",
  legendRough: "Приближна линија док се не учитају прецизније границе",
  legendLocal: "Локално време",
  legendSea: "Време на мору",
  cannotDraw: "Временске зоне захтевају 2D мапу у систему Web Mercator или WGS84.",
});
