define({
  noTarget: "किसी भी घड़ी की आईडी “${value}” नहीं है।",
  date: "तारीख",
  time: "समय",
  timeOfDay: "दिन का समय",
  now: "अभी",
  ambiguousDay: "“${value}” का मतलब अलग-अलग दिन हो सकता है। आज़माएँ: ${examples}",
});
