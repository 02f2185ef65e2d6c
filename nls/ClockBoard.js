define({
  root: {
    board: "World clocks",
    day: "Day",
    night: "Night",
    row: "Row ${row}: ${problem}",
    missing: "Missing: ${property}.",
    cells: "Check the quotation marks and separators.",
    metres: "“${value}” looks like metres. Use degrees.",
    projection: "“${value}” is not supported. Use WGS84 or Web Mercator.",
    tooLarge: "The file is larger than ${limit}.",
    tooMany: "The list has more than ${limit} places.",
    notLoaded: "“${value}” did not load: ${cause}",
    unreadable: "“${value}” is not a list of places. Try: ${examples}",
    format: "“${value}” is in the format ${format}. Save it as one of these: ${examples}",
    columns: "“${value}” has no column for ${property}. Its headings are: ${found}. Rename them, or set “fields”.",
    partial: "The server left places out. Narrow the query.",
    nowhere: "No position: 0, 0 stands for a place that was not found.",
    total: "This looks like a sum, not a place.",
    farZone: "The zone “${value}” and the position are ${amount} apart.",
    cannotCenter: "“${value}” cannot be shown in the map’s projection."
  },
  ar: true, bg: true, bs: true, ca: true, cs: true, da: true, de: true, el: true, es: true, et: true,
  fi: true, fr: true, he: true, hi: true, hr: true, hu: true, id: true, it: true, ja: true, ko: true,
  lt: true, lv: true, nb: true, nl: true, pl: true, "pt-br": true, "pt-pt": true, ro: true, ru: true, sk: true,
  sl: true, sr: true, sv: true, th: true, tr: true, uk: true, vi: true, "zh-cn": true, "zh-hk": true, "zh-tw": true
});
