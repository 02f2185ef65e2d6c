define({
  root: {
    clock: "Clock",
    ahead: "${amount} ahead",
    behind: "${amount} behind",
    notLive: "Not live",
    mapTime: "Map time, not live",
    deviceTime: "Device time, not checked",
    approximate: "Approximate zone",
    nautical: "Nautical time",
    sunrise: "Sunrise ${time}",
    sunset: "Sunset ${time}",
    polarDay: "Sun up all day",
    polarNight: "Sun down all day",
    badValue: "“${value}” does not work as ${property}. Try: ${examples}",
    ambiguous: "“${value}” is ambiguous as ${property}. Try: ${examples}",
    epochSeconds: "${value} is read as milliseconds, but looks like seconds. Try: ${examples}",
    swapped: "“${value}” may be swapped: longitude comes first. Hemisphere letters settle it: ${examples}",
    cannotLoad: "The code for ${property} did not load.",
    cannotProject: "The position cannot be converted to degrees. Set a geometry service."
  },
  ar: true, bg: true, bs: true, ca: true, cs: true, da: true, de: true, el: true, es: true, et: true,
  fi: true, fr: true, he: true, hi: true, hr: true, hu: true, id: true, it: true, ja: true, ko: true,
  lt: true, lv: true, nb: true, nl: true, pl: true, "pt-br": true, "pt-pt": true, ro: true, ru: true, sk: true,
  sl: true, sr: true, sv: true, th: true, tr: true, uk: true, vi: true, "zh-cn": true, "zh-hk": true, "zh-tw": true
});
