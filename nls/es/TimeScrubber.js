define({
  noTarget: "Ningún reloj tiene el ID «${value}».",
  date: "Fecha",
  time: "Hora",
  timeOfDay: "Hora del día",
  now: "Ahora",
  ambiguousDay: "«${value}» puede referirse a más de un día. Pruebe: ${examples}",
});
