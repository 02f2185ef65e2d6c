// A phone with a finger on it. Its touches take the browser's own way from gesture to click.
import { setTimeout as pause } from "node:timers/promises";

const { assert } = intern.getPlugin("chai");

/** Give it to `openHost` as `prepare`. Dojo looks for a touch screen once, as it loads. */
export const asPhone = (page) => page.setViewport({ width: 360, height: 740, isMobile: true, hasTouch: true });

const PATIENCE_MS = 30_000;
const FINGERTIP = { radiusX: 8, radiusY: 8 };

/** In the page: the middle of a node, once it is in view, at rest and under nothing else. */
async function reachableMiddle(node) {
  const middle = () => {
    const { x, y, width, height } = node.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  };
  const isReachable = () => node.contains(node.getRootNode().elementFromPoint(...middle()));
  if (!isReachable()) node.scrollIntoView({ block: "center" });
  const before = middle();
  // The browser aims a touch at what it has last painted.
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  return `${before}` === `${middle()}` && isReachable() && before;
}

export class Phone {
  static async of(page) {
    return Object.assign(new Phone(), { page, _session: await page.createCDPSession() });
  }

  /** Waits until a function, run in the page, answers `expected`. */
  async shows(read, expected = true) {
    const endMs = Date.now() + PATIENCE_MS;
    const isMet = async () => JSON.stringify(await this.page.evaluate(read)) === JSON.stringify(expected);
    while (!(await isMet())) {
      if (Date.now() > endMs) return assert.deepEqual(await this.page.evaluate(read), expected, `${read}`);
      await pause(10);
    }
  }

  /** Where a finger would touch what a selector finds. */
  async find(selector) {
    for (const endMs = Date.now() + PATIENCE_MS; Date.now() < endMs; await pause(10)) {
      const point = await (await this.page.$(selector))?.evaluate(reachableMiddle);
      if (point) return point;
    }
    throw new Error(`No finger can reach ${selector}`);
  }

  /** `target` is a selector or a point. */
  async tap(target, count = 1) {
    const point = Array.isArray(target) ? target : await this.find(target);
    await this._send(Array.from({ length: count }, () => [["touchStart", point], ["touchEnd"]]).flat());
  }

  /** Moves the finger through points, and rests before it lifts, so that nothing scrolls on. */
  async drag(start, ...path) {
    await this._send([
      ["touchStart", start],
      ["touchMove", path[0]],
    ]);
    for (const point of path.slice(1)) await this._send([["touchMove", point]]);
    await pause(100);
    await this._send([["touchEnd"]]);
  }

  async swipe(selector, right, down) {
    const [x, y] = await this.find(selector);
    await this.drag(...[0, 0.4, 0.7, 1].map((part) => [x + right * part, y + down * part]));
  }

  /** Types over the text of the box that has the focus. */
  async type(text) {
    await this.page.evaluate(() => document.activeElement.select());
    await this.page.keyboard.sendCharacter(text);
  }

  /** All go out at once, as a busy machine would otherwise make a long press of a tap. */
  _send(touches) {
    return Promise.all(
      touches.map(([type, point]) =>
        this._session.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: point ? [{ x: point[0], y: point[1], ...FINGERTIP }] : [],
        }),
      ),
    );
  }
}
