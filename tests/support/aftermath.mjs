// For a check that nothing has happened. After a fixed pause, a slow machine may just not have got to it yet.

/** Runs in a page, and needs nothing from this file. Notes its timers and requests from now on. */
function watchWork() {
  // Longer timers are ticks, retries and time-outs.
  const SHORT_MS = 750;
  // A timer may start a request, whose answer sets a timer. A page that polls never has an end.
  const ROUNDS = 3;
  const { setTimeout, clearTimeout, fetch } = window;
  const { send } = XMLHttpRequest.prototype;
  const endTimer = new Map();
  const work = [];

  window.setTimeout = (action, ms = 0, ...values) => {
    const timer = setTimeout(action, ms, ...values);
    // Timers of the same length run in the order in which they were set.
    if (ms <= SHORT_MS) work.push(new Promise((end) => (endTimer.set(timer, end), setTimeout(end, ms))));
    return timer;
  };
  window.clearTimeout = (timer) => (endTimer.get(timer)?.(), clearTimeout(timer));
  window.fetch = (...args) => {
    const answer = fetch(...args);
    work.push(answer.then((response) => response.clone().blob()).catch(() => {}));
    return answer;
  };
  XMLHttpRequest.prototype.send = function (body) {
    send.call(this, body);
    work.push(new Promise((end) => this.addEventListener("loadend", end)));
  };

  const frames = () => new Promise((end) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(end))));
  return {
    async finish() {
      await frames();
      for (let round = 0; round < ROUNDS && work.length; round++) {
        await Promise.all(work.splice(0));
        await frames();
      }
    },
    stop() {
      Object.assign(window, { setTimeout, clearTimeout, fetch });
      XMLHttpRequest.prototype.send = send;
    },
  };
}

/** For a suite in a browser: does `action`, and waits for the timers, requests and frames that follow from it. */
export async function withAftermath(action) {
  const watch = watchWork();
  try {
    const result = await action();
    await watch.finish();
    return result;
  } finally {
    watch.stop();
  }
}

/** The same for a suite in Node, whose `action` is on `page`. */
export async function withAftermathIn(page, action) {
  const watch = await page.evaluateHandle(watchWork);
  try {
    await action();
    await watch.evaluate(({ finish }) => finish());
  } finally {
    await watch.evaluate(({ stop }) => stop());
  }
}
