define({
  noTarget: "Nessun orologio ha l’ID «${value}».",
  date: "Data",
  time: "Ora",
  timeOfDay: "Ora del giorno",
  now: "Adesso",
  ambiguousDay: "«${value}» può indicare giorni diversi. Prova: ${examples}",
});
