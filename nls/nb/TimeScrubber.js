define({
  noTarget: "Ingen klokke har ID-en «${value}».",
  date: "Dato",
  time: "Klokkeslett",
  timeOfDay: "Tid på døgnet",
  now: "Nå",
  ambiguousDay: "«${value}» kan bety flere ulike dager. Prøv: ${examples}",
});
