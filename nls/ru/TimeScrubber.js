define({
  noTarget: "Нет часов с идентификатором «${value}».",
  date: "Дата",
  time: "Время",
  timeOfDay: "Время суток",
  now: "Сейчас",
  ambiguousDay: "«${value}» может означать разные дни. Попробуйте: ${examples}",
});
