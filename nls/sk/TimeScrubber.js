define({
  noTarget: "Žiadne hodiny nemajú ID „${value}“.",
  date: "Dátum",
  time: "Čas",
  timeOfDay: "Čas dňa",
  now: "Teraz",
  ambiguousDay: "„${value}“ môže označovať rôzne dni. Skúste: ${examples}",
});
