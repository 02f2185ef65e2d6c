define({
  dayNight: "Zi și noapte",
  map: "Hartă",
  noMap: "Alegeți o hartă în setările acestui widget.",
  theme: "Tema aplicației",
  appZone: "Fusul orar al aplicației",
  shade: "Umbra nopții",
  opacity: "Opacitate",
  toggle: "Comutarea hărții fundal",
  item: "Cealaltă hartă fundal (ID element sau URL)",
  thumbnail: "Miniatură (URL)",
  side: "Cealaltă hartă fundal este pentru",
  mode: "Harta fundal la pornire",
  bySun: "După soare",
  noItem: "Introduceți în setări ID-ul de element al celeilalte hărți fundal.",
  notShared: "Acest element este privat. Partajați-l, altfel ceilalți nu îl vor vedea."
});
