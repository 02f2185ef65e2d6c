define({
  noTarget: "Nenhum relógio tem o ID «${value}».",
  date: "Data",
  time: "Hora",
  timeOfDay: "Hora do dia",
  now: "Agora",
  ambiguousDay: "«${value}» pode referir-se a mais do que um dia. Experimente: ${examples}",
});
