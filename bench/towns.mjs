// How many towns the board finds, in each way of writing them. `npm run bench:towns -- 50000` takes another count.
import { compileSource, importCode } from "../build/source.mjs";
import { loadTownFile } from "../tests/board/townFiles.mjs";
import { FULL_WAYS, judge, sampleTowns, SHORT_WAYS } from "../tests/board/townSample.mjs";

const { Atlas, findTown } = await importCode(compileSource("earth/towns/Atlas", "earth/towns/findTown"));

const towns = sampleTowns(Number(process.argv[2] ?? 20_000), 1);
const atlas = new Atlas(loadTownFile);
const results = {};
for (const [way, write] of Object.entries({ ...FULL_WAYS, ...SHORT_WAYS })) {
  const counts = { placed: 0, timed: 0, told: 0, wrong: 0 };
  for (const [index, town] of towns.entries()) {
    const address = { region: "", country: "", ...write(town, index) };
    const finding = await findTown(atlas, address);
    const verdict = judge(finding, town);
    if (verdict === "wrong") console.log(`Wrong: ${Object.values(address).join(" | ")} is read as ${finding.label}`);
    counts[verdict]++;
  }
  const percent = (count) => +((100 * count) / towns.length).toFixed(2);
  const { placed, timed, told, wrong } = counts;
  results[way] = {
    "at its town, %": percent(placed),
    "time only, %": percent(timed),
    "message, %": percent(told),
    wrong,
  };
}
console.table(results);
