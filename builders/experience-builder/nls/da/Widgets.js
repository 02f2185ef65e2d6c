define({
  dayNight: "Dag og nat",
  map: "Kort",
  noMap: "Vælg et kort i denne widgets indstillinger.",
  theme: "Appens tema",
  appZone: "Appens tidszone",
  shade: "Natskygge",
  opacity: "Uigennemsigtighed",
  toggle: "Skift af baggrundskort",
  item: "Andet baggrundskort (element-id eller URL)",
  thumbnail: "Miniature (URL)",
  side: "Det andet baggrundskort er til",
  mode: "Baggrundskort ved start",
  bySun: "Efter solen",
  noItem: "Angiv det andet baggrundskorts element-id i indstillingerne.",
  notShared: "Dette element er privat. Del det, ellers kan andre ikke se det."
});
