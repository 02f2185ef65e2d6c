define({
  noTarget: "Millään kellolla ei ole tunnusta ”${value}”.",
  date: "Päivämäärä",
  time: "Kellonaika",
  timeOfDay: "Vuorokaudenaika",
  now: "Nyt",
  ambiguousDay: "”${value}” voi tarkoittaa useaa eri päivää. Kokeile: ${examples}",
});
