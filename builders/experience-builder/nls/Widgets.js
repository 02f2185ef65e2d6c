// The other languages are model-translated.
define({
  root: {
    dayNight: "Day and night",
    map: "Map",
    noMap: "Choose a map in this widget’s settings.",
    theme: "The app’s theme",
    appZone: "The app’s time zone",
    shade: "Night shade",
    opacity: "Opacity",
    toggle: "Basemap toggle",
    item: "Other basemap (item ID or URL)",
    thumbnail: "Thumbnail (URL)",
    side: "The other basemap is for",
    mode: "Basemap at the start",
    bySun: "By the sun",
    noItem: "Enter the other basemap’s item ID in the settings.",
    notShared: "This item is private. Share it, or others will not see it."
  },
  ar: true, bg: true, bs: true, ca: true, cs: true, da: true, de: true, el: true, es: true, et: true,
  fi: true, fr: true, he: true, hi: true, hr: true, hu: true, id: true, it: true, ja: true, ko: true,
  lt: true, lv: true, nb: true, nl: true, pl: true, "pt-br": true, "pt-pt": true, ro: true, ru: true, sk: true,
  sl: true, sr: true, sv: true, th: true, tr: true, uk: true, vi: true, "zh-cn": true, "zh-hk": true, "zh-tw": true
});
