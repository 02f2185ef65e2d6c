define({
  dayNight: "Dia e noite",
  map: "Mapa",
  noMap: "Escolha um mapa nas configurações deste widget.",
  theme: "Tema do aplicativo",
  appZone: "Fuso horário do aplicativo",
  shade: "Sombra noturna",
  opacity: "Opacidade",
  toggle: "Troca de mapa base",
  item: "Outro mapa base (ID do item ou URL)",
  thumbnail: "Miniatura (URL)",
  side: "O outro mapa base é para",
  mode: "Mapa base inicial",
  bySun: "Conforme o sol",
  noItem: "Insira o ID do item do outro mapa base nas configurações.",
  notShared: "Este item é privado. Compartilhe-o, ou os outros não o verão."
});
