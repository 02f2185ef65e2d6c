define({
  dayNight: "낮과 밤",
  map: "맵",
  noMap: "이 위젯의 설정에서 맵을 선택하세요.",
  theme: "앱 테마",
  appZone: "앱 시간대",
  shade: "밤 그림자",
  opacity: "불투명도",
  toggle: "베이스맵 전환",
  item: "다른 베이스맵(항목 ID 또는 URL)",
  thumbnail: "썸네일(URL)",
  side: "다른 베이스맵을 사용할 때",
  mode: "시작 시 베이스맵",
  bySun: "태양에 따라",
  noItem: "설정에서 다른 베이스맵의 항목 ID를 입력하세요.",
  notShared: "이 항목은 비공개입니다. 공유하지 않으면 다른 사용자에게 보이지 않습니다."
});
