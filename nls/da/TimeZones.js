define({
  zones: "Tidszoner",
  legend: "Signaturforklaring",
  legendLine: "Klokken skifter ved denne linje",
  legendDateLine: "Datolinje",
  legendRough: "Omtrentlig linje, indtil finere grænser er indlæst",
  legendLocal: "Lokal tid",
  legendSea: "Tid til søs",
  cannotDraw: "Tidszoner kræver et 2D-kort i Web Mercator eller WGS84.",
});
