define({
  zones: "Часови зони",
  legend: "Легенда",
  legendLine: "Часът от двете страни е различен",
  legendDateLine: "Линия на смяна на датата",
  legendRough: "Приблизителна линия, докато се заредят по-точни граници",
  legendLocal: "Местно време",
  legendSea: "Време в открито море",
  cannotDraw: "Часовите зони изискват 2D карта в Web Mercator или WGS84.",
});
