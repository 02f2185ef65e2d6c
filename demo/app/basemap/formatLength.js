define([], function () {
  /** A length as the page writes it, to two digits: "350 m", "1.2 km". */
  return function formatLength(metres) {
    const rounded = Number(metres.toPrecision(2));
    return rounded < 1000 ? `${rounded} m` : `${(rounded / 1000).toLocaleString("en")} km`;
  };
});
