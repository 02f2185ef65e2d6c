define({
  zones: "Часовые пояса",
  legend: "Легенда",
  legendLine: "По сторонам этой линии разное время",
  legendDateLine: "Линия перемены дат",
  legendRough: "Примерная линия, пока не загружены точные границы",
  legendLocal: "Местное время",
  legendSea: "Время в море",
  cannotDraw: "Для часовых поясов нужна 2D-карта в Web Mercator или WGS84.",
});
