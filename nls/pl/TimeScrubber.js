define({
  noTarget: "Żaden zegar nie ma identyfikatora „${value}”.",
  date: "Data",
  time: "Godzina",
  timeOfDay: "Pora dnia",
  now: "Teraz",
  ambiguousDay: "„${value}” może oznaczać różne dni. Spróbuj: ${examples}",
});
