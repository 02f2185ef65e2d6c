define({
  dayNight: "Día y noche",
  map: "Mapa",
  noMap: "Elija un mapa en la configuración de este widget.",
  theme: "Tema de la aplicación",
  appZone: "Zona horaria de la aplicación",
  shade: "Sombra nocturna",
  opacity: "Opacidad",
  toggle: "Cambio de mapa base",
  item: "Otro mapa base (ID de elemento o URL)",
  thumbnail: "Miniatura (URL)",
  side: "El otro mapa base es para",
  mode: "Mapa base inicial",
  bySun: "Según el sol",
  noItem: "Introduzca el ID de elemento del otro mapa base en la configuración.",
  notShared: "Este elemento es privado. Compártalo o los demás no lo verán."
});
