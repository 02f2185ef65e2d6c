/** Enough for the start of a page, with its comments. */
const FIRST_BYTES = 4096;

const HTML_TAG = /<(!doctype html|html|head|body|title|meta|h[1-3]|div|p|center|script|style)\b/i;
const PLACES_TAG = /<(\w+:)?(kml|gpx|Placemark)\b/;

/** Whether an answer that could not be read as a list is a page for people, such as a notice of maintenance. */
export async function isWebPage(answer: Blob): Promise<boolean> {
  const start = (await answer.slice(0, FIRST_BYTES).text()).trim();
  if (start.startsWith("<")) return HTML_TAG.test(start) && !PLACES_TAG.test(start);
  // Scripts send tables and JSON as HTML unless they are told otherwise, so the type alone proves nothing.
  return answer.type.startsWith("text/html") && /^[^{[\n]+$/.test(start);
}
