define({
  zones: "Zeitzonen",
  legend: "Legende",
  legendLine: "An dieser Linie wechselt die Uhrzeit",
  legendDateLine: "Datumsgrenze",
  legendRough: "Ungefähre Linie, bis genauere Grenzen geladen sind",
  legendLocal: "Ortszeit",
  legendSea: "Zeit auf See",
  cannotDraw: "Zeitzonen brauchen eine 2D-Karte in Web Mercator oder WGS84.",
});
