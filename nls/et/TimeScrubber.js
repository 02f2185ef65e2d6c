define({
  noTarget: "Ühelgi kellal pole ID-d „${value}“.",
  date: "Kuupäev",
  time: "Kellaaeg",
  timeOfDay: "Aeg ööpäevas",
  now: "Praegu",
  ambiguousDay: "„${value}“ võib tähendada mitut eri päeva. Proovige: ${examples}",
});
