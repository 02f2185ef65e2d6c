define({
  dayNight: "昼夜",
  map: "地图",
  noMap: "请在此微件的设置中选择地图。",
  theme: "应用的主题",
  appZone: "应用的时区",
  shade: "夜间阴影",
  opacity: "不透明度",
  toggle: "底图切换",
  item: "另一底图（项目 ID 或 URL）",
  thumbnail: "缩略图（URL）",
  side: "另一底图用于",
  mode: "启动时的底图",
  bySun: "跟随太阳",
  noItem: "请在设置中输入另一底图的项目 ID。",
  notShared: "此项目为私有。请共享，否则其他人无法看到。"
});
