define({
  zones: "タイムゾーン",
  legend: "凡例",
  legendLine: "この線の両側で時刻が異なります",
  legendDateLine: "日付変更線",
  legendRough: "詳細な境界を読み込むまでのおおよその線",
  legendLocal: "現地時刻",
  legendSea: "海上の時刻",
  cannotDraw: "タイムゾーンの表示には Web Mercator または WGS84 の 2D マップが必要です。",
});
