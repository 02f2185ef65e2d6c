define({
  root: {
    shade: "Night shade",
    opacity: "Opacity",
    basemap: "Basemap",
    thumbnail: "Thumbnail",
    layer: "Layer",
    filter: "Filter",
    columns: "Columns",
    timeField: "Time field",
    titleField: "Title field",
    maxFeatures: "Maximum number of rows",
    places: "Places",
    noLibrary: "The widget did not load. Copy the folder ${folder} into this app."
  },
  ar: true, bg: true, bs: true, ca: true, cs: true, da: true, de: true, el: true, es: true, et: true,
  fi: true, fr: true, he: true, hi: true, hr: true, hu: true, id: true, it: true, ja: true, ko: true,
  lt: true, lv: true, nb: true, nl: true, pl: true, "pt-br": true, "pt-pt": true, ro: true, ru: true, sk: true,
  sl: true, sr: true, sv: true, th: true, tr: true, uk: true, vi: true, "zh-cn": true, "zh-hk": true, "zh-tw": true
});
