import { openHost, openUrl, origin, plainDojo } from "../../support/site.mjs";
import { holdDevice } from "../device.mjs";
import { addAskers } from "./askers.mjs";

async function prepare(page) {
  await holdDevice(page);
  await page.evaluateOnNewDocument(addAskers);
}

const openEmbed = async () => openUrl(`${await origin()}/dist/element/embed.html`, { prepare });

/** The build's answers to the cases of each family, by the family's name. */
export async function ask(families) {
  const answers = {};
  for (const isEmbed of [false, true]) {
    const page = await (isEmbed ? openEmbed() : openHost(plainDojo[0], { prepare }));
    try {
      for (const { name, asks, cases } of families.filter(({ asks }) => (asks === "address") === isEmbed)) {
        answers[name] = await page.evaluate((kind, cases) => window.ask(kind, cases), asks, cases);
      }
      if (page.problems.length) throw new Error(page.problems.join("\n"));
    } finally {
      await page.close();
    }
  }
  return answers;
}
