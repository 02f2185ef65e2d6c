define({
  dayNight: "Gündüz ve gece",
  map: "Harita",
  noMap: "Bu aracın ayarlarında bir harita seçin.",
  theme: "Uygulamanın teması",
  appZone: "Uygulamanın saat dilimi",
  shade: "Gece gölgesi",
  opacity: "Opaklık",
  toggle: "Altlık harita geçişi",
  item: "Diğer altlık harita (öğe kimliği veya URL)",
  thumbnail: "Küçük resim (URL)",
  side: "Diğer altlık haritanın zamanı",
  mode: "Başlangıçtaki altlık harita",
  bySun: "Güneşe göre",
  noItem: "Ayarlarda diğer altlık haritanın öğe kimliğini girin.",
  notShared: "Bu öğe özel. Paylaşmazsanız başkaları göremez."
});
