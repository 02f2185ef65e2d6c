define({
  zones: "Aikavyöhykkeet",
  legend: "Selite",
  legendLine: "Kellonaika vaihtuu tällä viivalla",
  legendDateLine: "Päivämääräraja",
  legendRough: "Likimääräinen viiva, kunnes tarkemmat rajat on ladattu",
  legendLocal: "Paikallinen aika",
  legendSea: "Aika merellä",
  cannotDraw: "Aikavyöhykkeet vaativat 2D-kartan, jonka järjestelmä on Web Mercator tai WGS84.",
});
