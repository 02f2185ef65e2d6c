define({
  dayNight: "Diena un nakts",
  map: "Karte",
  noMap: "Šī logrīka iestatījumos izvēlieties karti.",
  theme: "Lietotnes dizains",
  appZone: "Lietotnes laika josla",
  shade: "Nakts ēna",
  opacity: "Necaurspīdība",
  toggle: "Pamatkartes pārslēgšana",
  item: "Otra pamatkarte (vienuma ID vai URL)",
  thumbnail: "Sīktēls (URL)",
  side: "Otras pamatkartes laiks",
  mode: "Pamatkarte sākumā",
  bySun: "Pēc saules",
  noItem: "Iestatījumos ievadiet otras pamatkartes vienuma ID.",
  notShared: "Šis vienums ir privāts. Kopīgojiet to, citādi citi to neredzēs."
});
