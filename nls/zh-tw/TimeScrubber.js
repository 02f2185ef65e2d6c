define({
  noTarget: "沒有 ID 為「${value}」的時鐘。",
  date: "日期",
  time: "時間",
  timeOfDay: "一天中的時間",
  now: "現在",
  ambiguousDay: "「${value}」可能指不同的日期。請嘗試：${examples}",
});
