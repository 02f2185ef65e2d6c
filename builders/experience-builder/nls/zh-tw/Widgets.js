define({
  dayNight: "晝夜",
  map: "地圖",
  noMap: "請在此小工具的設定中選擇地圖。",
  theme: "應用程式的主題",
  appZone: "應用程式的時區",
  shade: "夜間陰影",
  opacity: "不透明度",
  toggle: "底圖切換",
  item: "另一底圖（項目 ID 或 URL）",
  thumbnail: "縮圖（URL）",
  side: "另一底圖用於",
  mode: "啟動時的底圖",
  bySun: "跟隨太陽",
  noItem: "請在設定中輸入另一底圖的項目 ID。",
  notShared: "此項目為私人項目。請分享，否則其他人將看不到。"
});
