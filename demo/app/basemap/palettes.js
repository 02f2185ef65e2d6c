// The ground has hardly any colour, so that colour can mean time. Borders are grey and faint, as strong lines mean time too.
define({
  day: { sea: "#c0cfdb", land: "#f7f7f4", coast: "#9dadbc", border: "#bfbcb6", stateBorder: "#d3d0ca" },
  night: { sea: "#242d38", land: "#4a525c", coast: "#5b6470", border: "#808790", stateBorder: "#6f7680" },
});
