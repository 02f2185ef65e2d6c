// The kinds of input that a release misread. Nothing else may change its meaning.

const DAY_MINUTES = 24 * 60;

/** For the cases that know their right answer. */
const asMeant = ({ meant }) => meant;

const isOf =
  (...names) =>
  (each, family) =>
    names.includes(family.name);
const isListWith = (pattern) => (each, family) => family.asks === "list" && pattern.test(each.input);

/**
 * `changelog` quotes the line that tells of a correction, and `releases` are those with the fault. `covers(case, family)`
 * picks the kind, and `right(case, was)` gives the one answer that may take the place of the release's.
 */
export const CORRECTIONS = [
  {
    changelog: "counts down to the next morning",
    releases: ["6a4b384"],
    covers: isOf("daily countdowns"),
    right: (each, was) =>
      was.replace(/\S+/g, (left) => (left <= -DAY_MINUTES / 2 ? +(+left + DAY_MINUTES).toFixed(3) : left)),
  },
  {
    changelog: "A second `?` in an embed address starts more parameters",
    releases: ["6a4b384"],
    covers: isOf("embed addresses"),
    right: (each, was) => was.replace(/(?<!(label|messages)=[^|]*)\?utm_source=mail/, ""),
  },
  {
    changelog: "reads columns of hemispheres, minutes and seconds",
    releases: ["6a4b384"],
    covers: isOf("lists with columns of hemispheres and minutes", "lists with a dash among hemispheres"),
    right: asMeant,
  },
  {
    changelog: "prefers zone names to offsets",
    releases: ["6a4b384"],
    covers: isOf("lists with zone names beside offsets"),
    right: asMeant,
  },
  {
    changelog: "Where a list's city repeats",
    releases: ["6a4b384"],
    covers: isOf("lists with a city that repeats"),
    right: asMeant,
  },
  {
    changelog: "reads a dash of any kind as a minus sign",
    releases: ["6a4b384", "4b64850"],
    covers: isListWith(/[\u2010-\u2014\u2212\ufe63\uff0d][\p{Nd})]/u),
    right: asMeant,
  },
  {
    changelog: "reads full-width letters, the digits of other scripts and text with invisible marks in every column",
    releases: ["6a4b384", "4b64850"],
    covers: isListWith(/[\uff01-\uff5e]|(?![0-9])\p{Nd}|[\u200b\u200e]|Grand\u00a0Total/u),
    right: asMeant,
  },
  {
    changelog: "A column of `+` and `-` under `NS` no longer gives the longitude its sign too",
    releases: ["4b64850"],
    covers: isListWith(/\bNS\b.*\bEW\b.*[−+]/s),
    right: asMeant,
  },
  {
    changelog: "Among the letters of a column of hemispheres, `-` is an empty cell",
    releases: ["4b64850"],
    covers: isOf("lists with a dash among hemispheres"),
    right: asMeant,
  },
  {
    changelog: "In JSON, `-0` degrees",
    releases: ["4b64850"],
    covers: isListWith(/":-0,/),
    right: asMeant,
  },
];
