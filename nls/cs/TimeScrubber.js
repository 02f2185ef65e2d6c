define({
  noTarget: "Žádné hodiny nemají ID „${value}“.",
  date: "Datum",
  time: "Čas",
  timeOfDay: "Denní doba",
  now: "Nyní",
  ambiguousDay: "„${value}“ může označovat více různých dnů. Zkuste: ${examples}",
});
