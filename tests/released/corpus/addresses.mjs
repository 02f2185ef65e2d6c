import { family } from "./family.mjs";
import { respell } from "./spellings.mjs";

const FLAG = [null, "", "true", "false", "1", "0", "yes", "no", "TRUE"];

/** A null is a name without "=". No position is doubted, as that message would come at a time of its own. */
const VALUES = {
  "time-zone": [
    "Asia/Tokyo",
    "America/New York",
    "UTC+2",
    "UTC-6",
    "GMT+5:30",
    "+09:00",
    "-0330",
    "Eastern Time",
    "Paris",
  ],
  time: ["2024-07-04T14:30Z", "2024-07-04T14:30+02:00", "2024-07-04 14:30", "14:30", "2:30 PM", "1356143707000"],
  until: [
    "18:00",
    "2024-12-31 23:59",
    "2024-12-31T18:15:00+05:45",
    "06:00,14:00,22:00",
    "Mon-Fri 17:00",
    "22:00 UTC+1",
  ],
  location: ["-104.99,39.74", "139.69, 35.69", "12.05 S 77.04 W", "POINT (151.2 -33.87)"],
  label: [
    "Tokyo",
    "Night shift",
    "Zürich",
    "東京",
    "A+B",
    "100%",
    "Open?",
    "a=b",
    "R&D",
    "Room #4",
    "What? Now",
    "<b>",
  ],
  lang: ["de", "en-GB", "pt_BR", "ja"],
  "hour-cycle": ["h12", "h23", "H23", "24"],
  dial: ["24", "12"],
  seconds: ["sweep", "none"],
  "zone-name": ["city", "short"],
  "date-style": ["iso", "long"],
  "color-scheme": ["dark", "auto", "Dark"],
  size: ["240", "240px", "12em", "50%", "fit"],
  "time-format": ["HH:mm", "h:mm a", "HH'h'mm"],
  "date-format": ["EEE d MMM", "yyyy-MM-dd"],
  "warn-minutes": ["15", "2.5", "10 min"],
  messages: ['{"notLive":"Stopped?"}'],
  ...Object.fromEntries(
    ["show-date", "show-dial", "show-seconds", "show-zone", "show-change"].map((name) => [name, FLAG]),
  ),
};
const RESPELLED = ["time-zone", "time", "until", "location"];

const NAMINGS = [
  (name) => name,
  (name) => name,
  (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
  (name) => name.replaceAll("-", "_"),
  (name) => name.replaceAll("-", "").toUpperCase(),
];
const ENCODINGS = [
  encodeURIComponent,
  (text) => encodeURIComponent(text).replaceAll("%20", "+"),
  (text) => text,
  (text) => text.replaceAll(" ", "+"),
];

/** What mailers and hosts leave at the end. */
const ENDINGS = ["&", "&utm_source=mail", "&fbclid=IwAR0x", "?utm_source=mail", "#top", "&tz=UTC", "&?show-date"];

export const ADDRESSES = [
  family("embed addresses", "address", 300, (chance) => {
    const { below, pick, some } = chance;
    const names = some([...Object.keys(VALUES), ...RESPELLED, "label"], 1 + below(3));
    // Without a zone, a clock with a position would have to wait for the borders.
    if (names.includes("location") && !names.includes("time-zone")) names.unshift("time-zone");
    const [naming, encode] = [pick(NAMINGS), pick(ENCODINGS)];
    const pairs = names.map((name) => {
      const value = pick(VALUES[name]);
      if (value === null) return naming(name);
      return `${naming(name)}=${encode(RESPELLED.includes(name) && below(2) ? respell(chance, value) : value)}`;
    });
    return { input: `?${pairs.join(pick(["&", "&", "&", "&amp;", "&&"]))}${below(5) ? "" : pick(ENDINGS)}` };
  }),
];
