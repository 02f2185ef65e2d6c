define({
  noTarget: "Intet ur har id’et “${value}”.",
  date: "Dato",
  time: "Klokkeslæt",
  timeOfDay: "Tid på dagen",
  now: "Nu",
  ambiguousDay: "»${value}« kan betyde flere forskellige dage. Prøv: ${examples}",
});
