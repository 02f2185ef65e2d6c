define({
  dayNight: "Siang dan malam",
  map: "Peta",
  noMap: "Pilih peta di pengaturan widget ini.",
  theme: "Tema aplikasi",
  appZone: "Zona waktu aplikasi",
  shade: "Bayangan malam",
  opacity: "Opasitas",
  toggle: "Pengalih peta dasar",
  item: "Peta dasar lain (ID item atau URL)",
  thumbnail: "Gambar mini (URL)",
  side: "Peta dasar lain untuk",
  mode: "Peta dasar saat mulai",
  bySun: "Menurut matahari",
  noItem: "Masukkan ID item peta dasar lain di pengaturan.",
  notShared: "Item ini bersifat pribadi. Bagikan agar orang lain dapat melihatnya."
});
