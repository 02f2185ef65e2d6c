define({
  noTarget: "Немає годинника з ідентифікатором «${value}».",
  date: "Дата",
  time: "Час",
  timeOfDay: "Час доби",
  now: "Зараз",
  ambiguousDay: "«${value}» може означати різні дні. Спробуйте: ${examples}",
});
