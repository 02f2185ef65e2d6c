define({
  noTarget: "Няма часовник с идентификатор „${value}“.",
  date: "Дата",
  time: "Час",
  timeOfDay: "Час от денонощието",
  now: "Сега",
  ambiguousDay: "„${value}“ може да означава различни дни. Опитайте: ${examples}",
});
