define({
  noTarget: "“${value}” kimliğine sahip bir saat yok.",
  date: "Tarih",
  time: "Saat",
  timeOfDay: "Günün saati",
  now: "Şimdi",
  ambiguousDay: "“${value}” farklı günleri ifade edebilir. Şunu deneyin: ${examples}",
});
