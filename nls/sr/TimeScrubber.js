define({
  noTarget: "Ниједан сат нема ИД „${value}“.",
  date: "Датум",
  time: "Време",
  timeOfDay: "Доба дана",
  now: "Сада",
  ambiguousDay: "„${value}“ може да се односи на различите дане. Покушајте: ${examples}",
});
