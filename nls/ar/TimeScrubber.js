define({
  noTarget: "لا توجد ساعة بالمعرّف «\u2068${value}\u2069».",
  date: "التاريخ",
  time: "الوقت",
  timeOfDay: "الوقت من اليوم",
  now: "الآن",
  ambiguousDay: "القيمة «⁨${value}⁩» قد تشير إلى أيام مختلفة. جرّب: ⁨${examples}⁩",
});
