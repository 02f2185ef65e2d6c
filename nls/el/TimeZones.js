define({
  zones: "Ζώνες ώρας",
  legend: "Υπόμνημα",
  legendLine: "Η ώρα αλλάζει σε αυτή τη γραμμή",
  legendDateLine: "Γραμμή αλλαγής ημερομηνίας",
  legendRough: "Κατά προσέγγιση γραμμή, μέχρι να φορτωθούν ακριβέστερα όρια",
  legendLocal: "Τοπική ώρα",
  legendSea: "Ώρα στη θάλασσα",
  cannotDraw: "Οι ζώνες ώρας απαιτούν χάρτη 2D σε Web Mercator ή WGS84.",
});
