define({
  zones: "Strefy czasowe",
  legend: "Legenda",
  legendLine: "Na tej linii zmienia się czas",
  legendDateLine: "Linia zmiany daty",
  legendRough: "Linia przybliżona, do wczytania dokładniejszych granic",
  legendLocal: "Czas lokalny",
  legendSea: "Czas na morzu",
  cannotDraw: "Strefy czasowe wymagają mapy 2D w układzie Web Mercator lub WGS84.",
});
