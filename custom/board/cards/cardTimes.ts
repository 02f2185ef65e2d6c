import { guarded } from "../../base/guarded";
import type { Handle } from "../../base/handle";
import type { PlaceCard } from "./PlaceCard";

/** As many cards as can be set within a frame. */
const BATCH = 24;
/** How many frames the time must stand still before the cards off screen follow. */
const REST_FRAMES = 10;

/**
 * Brings cards to their board's time: at once where they can be seen, and the others in batches once it rests.
 * Until all have it, each frame first sees to the cards that have come into view, so that none is painted stale.
 */
export function spreadTime(cards: PlaceCard[], inView: () => PlaceCard[]): Handle {
  const catchUp = (some: PlaceCard[]): void => some.forEach((card) => guarded(() => card.catchUp()));
  let [frames, done, request] = [0, 0, 0];
  const step = (): void => {
    if (++frames > REST_FRAMES) catchUp(cards.slice(done, (done += BATCH)));
    catchUp(inView());
    if (done < cards.length) request = requestAnimationFrame(step);
  };
  if (cards.length > BATCH) step();
  else catchUp(cards);
  return {
    remove() {
      done = cards.length;
      cancelAnimationFrame(request);
    },
  };
}
