define({
  noTarget: "Nėra laikrodžio, kurio ID yra „${value}“.",
  date: "Data",
  time: "Laikas",
  timeOfDay: "Paros laikas",
  now: "Dabar",
  ambiguousDay: "„${value}“ gali reikšti kelias skirtingas dienas. Bandykite: ${examples}",
});
