define({
  zones: "時區",
  legend: "圖例",
  legendLine: "此線兩側時間不同",
  legendDateLine: "國際日期變更線",
  legendRough: "大約界線，於載入精細邊界前顯示",
  legendLocal: "當地時間",
  legendSea: "海上時間",
  cannotDraw: "時區需要使用 Web Mercator 或 WGS84 的 2D 地圖。",
});
