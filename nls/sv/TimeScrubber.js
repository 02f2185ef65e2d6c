define({
  noTarget: "Ingen klocka har id:t ”${value}”.",
  date: "Datum",
  time: "Tid",
  timeOfDay: "Tid på dygnet",
  now: "Nu",
  ambiguousDay: "”${value}” kan syfta på flera olika dagar. Prova: ${examples}",
});
