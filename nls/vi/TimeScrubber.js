define({
  noTarget: "Không có đồng hồ nào có ID “${value}”.",
  date: "Ngày",
  time: "Giờ",
  timeOfDay: "Thời gian trong ngày",
  now: "Bây giờ",
  ambiguousDay: "“${value}” có thể chỉ nhiều ngày khác nhau. Hãy thử: ${examples}",
});
