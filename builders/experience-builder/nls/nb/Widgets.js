define({
  dayNight: "Dag og natt",
  map: "Kart",
  noMap: "Velg et kart i innstillingene for dette miniprogrammet.",
  theme: "Appens tema",
  appZone: "Appens tidssone",
  shade: "Nattskygge",
  opacity: "Tetthet",
  toggle: "Bytte av bakgrunnskart",
  item: "Annet bakgrunnskart (element-ID eller URL)",
  thumbnail: "Miniatyrbilde (URL)",
  side: "Det andre bakgrunnskartet er for",
  mode: "Bakgrunnskart ved start",
  bySun: "Etter solen",
  noItem: "Angi element-ID-en til det andre bakgrunnskartet i innstillingene.",
  notShared: "Dette elementet er privat. Del det, ellers ser ikke andre det."
});
