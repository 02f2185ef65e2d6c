define({
  dayNight: "Dag och natt",
  map: "Karta",
  noMap: "Välj en karta i den här widgetens inställningar.",
  theme: "Appens tema",
  appZone: "Appens tidszon",
  shade: "Nattskugga",
  opacity: "Opacitet",
  toggle: "Byte av baskarta",
  item: "Annan baskarta (objekt-ID eller URL)",
  thumbnail: "Miniatyrbild (URL)",
  side: "Den andra baskartan är för",
  mode: "Baskarta vid start",
  bySun: "Efter solen",
  noItem: "Ange den andra baskartans objekt-ID i inställningarna.",
  notShared: "Det här objektet är privat. Dela det, annars ser andra det inte."
});
