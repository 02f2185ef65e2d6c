define({
  noTarget: "Nobena ura nima ID-ja »${value}«.",
  date: "Datum",
  time: "Čas",
  timeOfDay: "Čas dneva",
  now: "Zdaj",
  ambiguousDay: "»${value}« lahko pomeni različne dneve. Poskusite: ${examples}",
});
