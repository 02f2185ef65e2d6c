define({
  noTarget: "没有 ID 为“${value}”的时钟。",
  date: "日期",
  time: "时间",
  timeOfDay: "一天中的时间",
  now: "现在",
  ambiguousDay: "“${value}”可能指不同的日期。请尝试：${examples}",
});
