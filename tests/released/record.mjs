// node tests/released/record.mjs <commit>. Records the build's names and answers as those of that release.
// It only adds: a names.json that is there stays, and so do the answers to each family that has them.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { closeAll } from "../support/site.mjs";
import { surveyAllNames } from "./allNames.mjs";
import { ask } from "./corpus/ask.mjs";
import { FAMILIES } from "./corpus/families.mjs";
import { FOLDER, recordsOf } from "./releases.mjs";

const [release] = process.argv.slice(2);
if (!/^[\da-f]{7}$/.test(release)) {
  console.error("Name the release by the first seven digits of its commit: npm run record -- <commit>");
  process.exit(1);
}

function write(file, text) {
  mkdirSync(`${FOLDER}/${release}`, { recursive: true });
  writeFileSync(`${FOLDER}/${release}/${file}`, `${text}\n`);
  console.log(`Wrote ${FOLDER}/${release}/${file}`);
}

async function recordAnswers() {
  const record = recordsOf("answers.json")[release] ?? {};
  const families = FAMILIES.filter(({ name }) => !record[name]);
  if (!families.length) return console.log(`${release} has answered every family already.`);
  const answers = await ask(families);
  for (const { name, digest } of families) record[name] = { digest, answers: answers[name] };
  // With a line for each family, a diff shows that the others are untouched.
  const lines = Object.entries(record).map((entry) => entry.map((part) => JSON.stringify(part)).join(": "));
  write("answers.json", `{\n${lines.join(",\n")}\n}`);
}

try {
  if (!existsSync(`${FOLDER}/${release}/names.json`))
    write("names.json", JSON.stringify(await surveyAllNames(), null, 2));
  await recordAnswers();
} finally {
  await closeAll();
}
