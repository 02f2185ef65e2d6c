define({
  noTarget: "Geen enkele klok heeft de ID ‘${value}’.",
  date: "Datum",
  time: "Tijd",
  timeOfDay: "Tijd van de dag",
  now: "Nu",
  ambiguousDay: "‘${value}’ kan op verschillende dagen slaan. Probeer: ${examples}",
});
