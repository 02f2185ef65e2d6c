// Other programs use the letters of Unicode patterns in other senses. A code that is not listed has no Unicode field.

export interface Notation {
  /** Tells the notation, in a pattern whose text in quotes and brackets is blanked. */
  sign: RegExp;
  /** Its codes that are no run of one letter. */
  code?: RegExp;
  /** The codes that Unicode has in the same sense. */
  same?: RegExp;
  /** The others, each with its Unicode field. They are in lower case where case does not count. */
  fields: Record<string, string | undefined>;
  ignoresCase?: true;
  /** What "m" and "h" mean depends on the other codes. */
  goesByContext?: true;
}

const WEEKDAYS = { ddd: "EEE", dddd: "EEEE" };

export const STRFTIME: Notation = {
  sign: /%\W?\w/,
  code: /(%[-_^#:\d]?.)/,
  fields: {
    "%Y": "yyyy",
    "%y": "yy",
    "%G": "YYYY",
    "%m": "MM",
    "%b": "MMM",
    "%B": "MMMM",
    "%V": "ww",
    "%d": "dd",
    "%e": "d",
    "%j": "DDD",
    "%a": "EEE",
    "%A": "EEEE",
    "%H": "HH",
    "%I": "hh",
    "%M": "mm",
    "%S": "ss",
    "%p": "a",
    "%z": "Z",
    "%Z": "z",
    "%F": "yyyy-MM-dd",
    "%R": "HH:mm",
    "%T": "HH:mm:ss",
    "%-m": "M",
    "%-d": "d",
    "%-H": "H",
    "%-I": "h",
  },
};

const EXCEL: Notation = {
  // Its own marks; or, without a field that it lacks, a month in lower case, a minute in capitals, or a weekday in capitals.
  sign: /;@|\[\$|[Aa][Mm]?\/[Pp]|^(?!.*[EzZX])(.*(mmm|[dyDY]\W?m|[Hh]:?MM)|mm?\W?[dyDY]|DDDD?\W+(Y+\W)?[DM])/,
  code: /\.0+/,
  same: /^(dd?|hh?|ss?|yy|yyyy)$/,
  fields: {
    ...WEEKDAYS,
    m: "M",
    mm: "MM",
    mmm: "MMM",
    mmmm: "MMMM",
    mmmmm: "MMMMM",
    y: "yy",
    a: "a",
    ".0": ".S",
    ".00": ".SS",
    ".000": ".SSS",
  },
  ignoresCase: true,
  goesByContext: true,
};

/** The date-time group, in which Z stands for the letter of any zone. */
const MILITARY: Notation = {
  ...EXCEL,
  sign: /^(DD|dd) ?(HH|hh)(MM|mm)(SS|ss)?\W?Z|HHMM\W?Z/,
  code: /mon/,
  fields: { ...EXCEL.fields, mon: "MMM", z: "zzzzz" },
};

const ORACLE: Notation = {
  sign: /(\b|dd)mon(th)?(\b|yy)|hh(12|24|:?mi)|\bda?y\b/i,
  code: /hh(?:12|24)|mi|mon(?:th)?|da?y/,
  same: /^(dd|hh|ss|yy|yyyy)$/,
  fields: {
    mm: "MM",
    mon: "MMM",
    month: "MMMM",
    dy: "EEE",
    day: "EEEE",
    hh12: "hh",
    hh24: "HH",
    mi: "mm",
    rr: "yy",
    a: "a",
  },
  ignoresCase: true,
};

const PHP: Notation = {
  // It never doubles a letter.
  sign: /^(?!.*([a-zA-Z])\1).*(\b[ijlFng]\b|Y.*[dm]|[dm].*Y)/,
  same: /^a$/,
  fields: {
    Y: "yyyy",
    y: "yy",
    m: "MM",
    n: "M",
    M: "MMM",
    F: "MMMM",
    d: "dd",
    j: "d",
    D: "EEE",
    l: "EEEE",
    H: "HH",
    G: "H",
    h: "hh",
    g: "h",
    i: "mm",
    s: "ss",
    A: "a",
  },
};

/** Arcade's too. Its "w" is not the ISO week. */
const MOMENT: Notation = {
  // A "y", "EE" or quote is Unicode's, and so is a "d" where no "D" or "W" gives the day.
  sign: /^(?!.*(y|EE|'))(?!(?!.*[DW]).*\bdd?\b|.*[MY]dd|dd[MY]).*([DYA[]|WW|ddd|gg)/,
  code: /Do/,
  same: /^([MQHhkmsSaz])\1*$/,
  fields: {
    ...WEEKDAYS,
    Y: "yyyy",
    YY: "yy",
    YYYY: "yyyy",
    GGGG: "YYYY",
    W: "w",
    WW: "ww",
    D: "d",
    Do: "d",
    DD: "dd",
    DDD: "D",
    DDDD: "DDD",
    Z: "xxx",
    ZZ: "xx",
    A: "a",
  },
};

const DOT_NET: Notation = {
  sign: /^(?!.*[DYE]).*(ddd|tt|\.f|sK|[ms]zzz\b)/,
  same: /^([yMdHhmsa])\1*$/,
  fields: { ...WEEKDAYS, y: "yy", f: "S", ff: "SS", fff: "SSS", zzz: "xxx", K: "XXX", Z: "XXX" },
};

/** A Unicode pattern with slips, or with words that lack their quotes. */
export const UNICODE: Notation = { sign: /^/, same: /^/, fields: { ...WEEKDAYS, A: "a" } };

/** Those that mark their text, as strftime marks its codes. The first whose sign fits is the one. */
export const NOTATIONS = [MILITARY, ORACLE, PHP, EXCEL, MOMENT, DOT_NET, UNICODE];
