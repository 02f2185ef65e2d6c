import { readZoneInput as read } from "../../custom/time/zoneInput.ts";
import { DISPLAYED_PLACES } from "../../custom/time/windowsDisplayNames.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("a zone as people name it", () => {
  for (const [text, zone] of Object.entries({
    "são paulo": "America/Sao_Paulo",
    "America/Bogotá": "America/Bogota",
    "St. John's": "America/St_Johns",
    Calcutta: "Asia/Kolkata",
    "buenos aires": "America/Argentina/Buenos_Aires",
    "Port au Prince": "America/Port-au-Prince",
    '"Europe/Paris"': "Europe/Paris",
    "Central Time": "America/Chicago",
    "Mountain Time": "America/Denver",
    "Atlantic Time": "America/Halifax",
    "Central European Time": "Europe/Paris",
    "British Summer Time": "Europe/London",
    "Greenwich Mean Time": "Atlantic/Reykjavik",
    "Pacific Time (US and Canada)": "America/Los_Angeles",
    "(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna": "Europe/Berlin",
    "(GMT-07:00) Arizona": "America/Phoenix",
    "(UTC-07:00) La Paz, Mazatlan": "America/Mazatlan",
    "(UTC-04:00) Georgetown, La Paz, Manaus, San Juan": "America/La_Paz",
    "(UTC+05:45) Kathmandu": "Asia/Kathmandu",
    "(UTC+06:00) Astana": "Asia/Almaty",
    "(UTC) Coordinated Universal Time": "UTC",
    "(UTC-11:00) Coordinated Universal Time-11": "-11:00",
    "(GMT+01:00) Central European Time - Berlin": "Europe/Berlin",
    "Chennai, Kolkata, Mumbai, New Delhi": "Asia/Kolkata",
  })) {
    it(`"${text}" is ${zone}`, () => assert.equal(read(text, "timeZone"), zone));
  }

  for (const [text, key, offer] of [
    ["pst", "ambiguous", "America/Los_Angeles"],
    ["CST", "ambiguous", "America/Chicago"],
    ["IST", "ambiguous", "Asia/Kolkata"],
    ["CEST", "ambiguous", "Europe/Paris"],
    ["San Juan", "ambiguous", "America/Argentina/San_Juan"],
    ["Tokio", "badValue", "Asia/Tokyo"],
    ["Europe/Tokyo", "badValue", "Asia/Tokyo"],
    ["Amercia/New_York", "badValue", "America/New_York"],
    ["Los Angelos", "badValue", "America/Los_Angeles"],
    ["Amercia/Los_Angeles", "badValue", "America/Los_Angeles"],
    ["Australia/Sidney", "badValue", "Australia/Sydney"],
    ["Europe/Rom", "badValue", "Europe/Rome"],
    ["Estern Standard Time", "badValue", "America/New_York"],
    ["Asia/Mumbai", "badValue", "Asia/Kolkata"],
    ["EAST", "ambiguous", "Pacific/Easter"],
    ["est", "ambiguous", "America/New_York"],
    ["Mumbai", "badValue", "Asia/Kolkata"],
    ["(UTC-05:00) Tokyo", "badValue", "Asia/Tokyo"],
  ]) {
    it(`"${text}" is refused, with ${offer} as the first offer`, () => {
      const problem = read(text, "timeZone");
      assert.deepEqual([problem.key, problem.values.examples.split(" · ")[0]], [key, offer]);
    });
  }

  it("gets no offer where nothing is near", () => {
    for (const text of ["Mars/Olympus", "xyz", "constructor", "x".repeat(500), 5])
      assert.isUndefined(read(text, "timeZone"), `${text}`);
  });

  for (const [kind, texts] of Object.entries({
    "another place": ["Delhi", "Durban", "Canada", "Lublin", "Asia/Dali", "Asia Dali", "Galt", "St. Petersburg"],
    "a namesake in another part of the world": ["America/London", "Canada/London", "Europe/Perth"],
    "another time": ["Iraq Time", "Western Time", "Australia/Eastern Time", "London+1"],
    "a plain word": ["Home", "None", "Eastern", "East", "Central"],
    "text that is as near to two zones": ["Oomsk"],
  })) {
    it(`gets no offer for ${kind}`, () => {
      for (const text of texts) assert.isUndefined(read(text, "timeZone"), text);
    });
  }

  it("has only real zones for what Windows displays", () => {
    for (const zone of Object.keys(DISPLAYED_PLACES)) assert.equal(read(zone, "timeZone"), zone);
  });
});
