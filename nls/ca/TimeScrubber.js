define({
  noTarget: "Cap rellotge no té l’ID «${value}».",
  date: "Data",
  time: "Hora",
  timeOfDay: "Hora del dia",
  now: "Ara",
  ambiguousDay: "«${value}» pot referir-se a més d’un dia. Proveu: ${examples}",
});
