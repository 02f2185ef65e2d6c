define({
  noTarget: "Nijedan sat nema ID „${value}“.",
  date: "Datum",
  time: "Vrijeme",
  timeOfDay: "Doba dana",
  now: "Sada",
  ambiguousDay: "„${value}“ može se odnositi na više različitih dana. Pokušajte: ${examples}",
});
