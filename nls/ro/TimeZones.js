define({
  zones: "Fusuri orare",
  legend: "Legendă",
  legendLine: "Ora se schimbă la această linie",
  legendDateLine: "Linia de schimbare a datei",
  legendRough: "Linie aproximativă, până se încarcă limite mai precise",
  legendLocal: "Ora locală",
  legendSea: "Ora pe mare",
  cannotDraw: "Fusurile orare necesită o hartă 2D în Web Mercator sau WGS84.",
});
