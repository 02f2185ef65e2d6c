define({
  noTarget: "Nincs ilyen azonosítójú óra: „${value}”.",
  date: "Dátum",
  time: "Idő",
  timeOfDay: "Napszak",
  now: "Most",
  ambiguousDay: "„${value}” több különböző napot is jelenthet. Próbálja ezt: ${examples}",
});
