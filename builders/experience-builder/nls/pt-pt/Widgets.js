define({
  dayNight: "Dia e noite",
  map: "Mapa",
  noMap: "Escolha um mapa nas definições deste widget.",
  theme: "Tema da aplicação",
  appZone: "Fuso horário da aplicação",
  shade: "Sombra noturna",
  opacity: "Opacidade",
  toggle: "Troca de mapa base",
  item: "Outro mapa base (ID do item ou URL)",
  thumbnail: "Miniatura (URL)",
  side: "O outro mapa base é para",
  mode: "Mapa base inicial",
  bySun: "Consoante o sol",
  noItem: "Introduza o ID do item do outro mapa base nas definições.",
  notShared: "Este item é privado. Partilhe-o, ou os outros não o verão."
});
