define({
  noTarget: "Nenhum relógio tem o ID “${value}”.",
  date: "Data",
  time: "Hora",
  timeOfDay: "Hora do dia",
  now: "Agora",
  ambiguousDay: "“${value}” pode se referir a mais de um dia. Tente: ${examples}",
});
