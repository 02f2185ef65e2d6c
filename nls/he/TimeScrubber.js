define({
  noTarget: "אין שעון עם המזהה ״\u2068${value}\u2069״.",
  date: "תאריך",
  time: "שעה",
  timeOfDay: "השעה ביום",
  now: "עכשיו",
  ambiguousDay: "הערך ”⁨${value}⁩” יכול להתייחס לכמה ימים שונים. נסו: ⁨${examples}⁩",
});
