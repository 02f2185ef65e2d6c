define({
  noTarget: "Nav pulksteņa ar ID “${value}”.",
  date: "Datums",
  time: "Laiks",
  timeOfDay: "Diennakts laiks",
  now: "Tagad",
  ambiguousDay: "“${value}” var nozīmēt vairākas dažādas dienas. Mēģiniet: ${examples}",
});
