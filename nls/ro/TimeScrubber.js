define({
  noTarget: "Niciun ceas nu are ID-ul „${value}”.",
  date: "Dată",
  time: "Oră",
  timeOfDay: "Ora din zi",
  now: "Acum",
  ambiguousDay: "„${value}” se poate referi la zile diferite. Încercați: ${examples}",
});
