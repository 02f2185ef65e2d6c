define({
  zones: "시간대",
  legend: "범례",
  legendLine: "이 선을 경계로 시간이 다릅니다",
  legendDateLine: "날짜 변경선",
  legendRough: "정밀한 경계를 불러오기 전의 대략적인 선",
  legendLocal: "현지 시간",
  legendSea: "해상 시간",
  cannotDraw: "시간대를 표시하려면 Web Mercator 또는 WGS84의 2D 맵이 필요합니다.",
});
