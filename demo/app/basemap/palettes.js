// The ground has hardly any colour, so that colour can mean time. Borders are grey and faint, as strong lines mean time too.
define({
  day: { sea: "#d5dde4", land: "#f7f6f3", coast: "#b9c4ce", border: "#c4c0ba", stateBorder: "#dad7d1" },
  night: { sea: "#171e27", land: "#394049", coast: "#4a535e", border: "#5c636c", stateBorder: "#4a515a" },
});
