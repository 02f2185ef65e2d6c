// The script of embed.html: one clock that fills the page.
import { whenOutdated } from "../base/outdated";
import { shrinkToFrame } from "../base/shrinkToFrame";
import { fill, quote } from "../base/text";
import { defineAnalogClock } from "./AnalogClock";
import { EMBED_ATTRIBUTES, readEmbedQuery } from "./embedQuery";
import { CLOCK_BUNDLE } from "./strings";
import { pageLanguage } from "./surroundings";

/** Some cache may go on serving the old page. So a page that came by a reload stays at least this long. */
const RELOAD_PAUSE_MS = 300e3;

function reloadSoon(): void {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const isFirst = navigation && navigation.type !== "reload";
  // No timer: a reload while the server is down would leave an error page for good. The next attempt leads here again.
  if (isFirst || performance.now() > RELOAD_PAUSE_MS) location.reload();
}

function showClock(): void {
  whenOutdated(reloadSoon);
  defineAnalogClock();
  const { attributes, unknown } = readEmbedQuery(location.search, location.hash);
  const clock = document.createElement("analog-clock");
  for (const [name, text] of [["size", "fit"], ...attributes]) clock.setAttribute(name, text);
  const alert = document.querySelector("[role=alert]")!;
  alert.textContent = "";
  const frame = document.querySelector("main")!;
  frame.append(clock);
  shrinkToFrame(clock, frame);

  // A frame is transparent only in the colour scheme of its host, and a page that offers both is given that one.
  if (clock.colorScheme === "dark" || clock.colorScheme === "auto")
    document.documentElement.style.colorScheme = "light dark";

  const language = pageLanguage(clock);
  document.documentElement.lang = language;
  CLOCK_BUNDLE.load(language, (strings) => {
    document.title = clock.label || strings.clock;
    // A mistyped zone would otherwise show the viewer's own time in silence.
    const values = {
      value: quote(unknown.join(", ")),
      property: "URL",
      examples: EMBED_ATTRIBUTES.slice(0, 8).join(" · "),
    };
    alert.textContent = unknown.length ? fill(strings.badValue, values) : "";
  });
}

// On a slow network, both this module and the script that stands in for it can arrive.
if (!document.querySelector("analog-clock")) showClock();
