define({
  noTarget: "Tidak ada jam dengan ID “${value}”.",
  date: "Tanggal",
  time: "Waktu",
  timeOfDay: "Waktu dalam sehari",
  now: "Sekarang",
  ambiguousDay: "“${value}” dapat merujuk ke beberapa hari yang berbeda. Coba: ${examples}",
});
