define({
  noTarget: "ไม่มีนาฬิกาที่มี ID “${value}”",
  date: "วันที่",
  time: "เวลา",
  timeOfDay: "เวลาของวัน",
  now: "ตอนนี้",
  ambiguousDay: "“${value}” อาจหมายถึงวันที่ต่างกันได้หลายวัน ลองใช้: ${examples}",
});
