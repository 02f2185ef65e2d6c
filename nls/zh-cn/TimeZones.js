define({
  zones: "时区",
  legend: "图例",
  legendLine: "此线两侧时间不同",
  legendDateLine: "国际日期变更线",
  legendRough: "大致界线，精细边界加载前显示",
  legendLocal: "当地时间",
  legendSea: "海上时间",
  cannotDraw: "时区需要使用 Web Mercator 或 WGS84 的 2D 地图。",
});
