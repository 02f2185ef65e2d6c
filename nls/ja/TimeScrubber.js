define({
  noTarget: "ID が「${value}」の時計はありません。",
  date: "日付",
  time: "時刻",
  timeOfDay: "1 日の中の時刻",
  now: "現在",
  ambiguousDay: "「${value}」に当てはまる日が複数あります。次をお試しください: ${examples}",
});
