define({
  noTarget: "Keine Uhr hat die ID „${value}“.",
  date: "Datum",
  time: "Uhrzeit",
  timeOfDay: "Tageszeit",
  now: "Jetzt",
  ambiguousDay: "„${value}“ kann verschiedene Tage bezeichnen. Versuchen Sie: ${examples}",
});
