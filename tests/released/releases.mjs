import { existsSync, readdirSync, readFileSync } from "node:fs";

export const FOLDER = "tests/fixtures/released";

/** What a JSON file holds, by each release that has one of that name. */
export const recordsOf = (file) =>
  Object.fromEntries(
    readdirSync(FOLDER)
      .filter((release) => existsSync(`${FOLDER}/${release}/${file}`))
      .map((release) => [release, JSON.parse(readFileSync(`${FOLDER}/${release}/${file}`, "utf8"))]),
  );
