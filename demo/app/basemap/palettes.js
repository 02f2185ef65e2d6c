// The ground has hardly any colour, so that colour can mean time. Borders are grey and faint, as strong lines mean time too.
define({
  day: { sea: "#d0dae2", land: "#f7f7f4", coast: "#b0bdc9", border: "#bfbcb6", stateBorder: "#d3d0ca" },
  night: { sea: "#1a212a", land: "#3d444d", coast: "#4e5762", border: "#636a73", stateBorder: "#535a63" },
});
