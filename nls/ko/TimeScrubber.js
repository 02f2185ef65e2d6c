define({
  noTarget: "ID가 “${value}”인 시계가 없습니다.",
  date: "날짜",
  time: "시간",
  timeOfDay: "하루 중 시각",
  now: "지금",
  ambiguousDay: "“${value}”에 해당하는 날짜가 여러 개입니다. 다음을 사용해 보세요: ${examples}",
});
