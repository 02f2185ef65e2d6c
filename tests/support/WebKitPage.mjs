import { EventEmitter } from "node:events";
import { writeFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import leadfoot from "@theintern/leadfoot";

const { keys } = leadfoot;

/** WebDriver's codes for the keys that Puppeteer knows by name. */
const KEYS = {
  ArrowDown: keys.ARROW_DOWN,
  ArrowLeft: keys.ARROW_LEFT,
  ArrowRight: keys.ARROW_RIGHT,
  ArrowUp: keys.ARROW_UP,
  Backspace: keys.BACKSPACE,
  Control: keys.CONTROL,
  Delete: keys.DELETE,
  End: keys.END,
  Enter: keys.RETURN,
  Escape: keys.ESCAPE,
  Home: keys.HOME,
  PageDown: keys.PAGE_DOWN,
  PageUp: keys.PAGE_UP,
  Shift: keys.SHIFT,
  Space: keys.SPACE,
  Tab: keys.TAB,
};
const DOUBLE_CLICK_MS = 600;
const BUTTONS = { left: 0, middle: 1, right: 2 };

const keyAction = (type, key) => ({ type, value: KEYS[key] ?? key });
const keyStroke = (key) => [keyAction("keyDown", key), keyAction("keyUp", key)];
const buttonAction = (type, button = "left") => ({ type, button: BUTTONS[button] });

/**
 * Runs in the page. The driver takes one command at a time, so it cannot click while it waits for a script. Scripts
 * therefore run on their own, and leave their results and their calls to Node in a mailbox.
 */
function addMailbox() {
  const messages = [];
  const answers = [];
  let wake;
  // What a script of the driver's resolves goes on in whatever runs next, even in a ResizeObserver. So it gets a task.
  const { port1, port2 } = new MessageChannel();
  port2.onmessage = ({ data: { id, value, error } }) =>
    error ? answers[id].reject(new Error(error)) : answers[id].resolve(value);
  const mailbox = {
    post(message) {
      messages.push(JSON.stringify(message));
      wake?.();
    },
    async next() {
      if (!messages.length) await new Promise((resolve) => (wake = resolve));
      return messages.shift();
    },
    call: (name, args) =>
      new Promise((resolve, reject) => mailbox.post({ name, args, id: answers.push({ resolve, reject }) - 1 })),
    answer: (id, outcome) => port1.postMessage({ id, ...outcome }),
    async run(script, args) {
      try {
        mailbox.post({ value: await script(...args) });
      } catch (error) {
        mailbox.post({ error: `${error}\n${error?.stack}` });
      }
    },
  };
  Object.defineProperty(window, "mailbox", { value: mailbox });
  // WebKit can put off what awaits a file until a ResizeObserver's callback has run, and then blames the observer for
  // the new layout. Nothing is lost by that, and the other browsers still report a true loop.
  const isLoop = ({ message }) => /^ResizeObserver loop/.test(message);
  addEventListener("error", (event) => isLoop(event) && event.stopImmediatePropagation(), true);
  addEventListener("error", ({ message }) => mailbox.post({ pageError: message }));
}

/** What the browser suites use of a Puppeteer page, on a Leadfoot session. Await each call before the next. */
export class WebKitPage extends EventEmitter {
  /** The reason for each part of a Puppeteer page that WebDriver has nothing for. */
  cannot = {
    emulateMediaFeatures: "WebKit's driver cannot emulate media features",
    emulateTimezone: "WebKit's driver cannot emulate a zone",
    setViewport: "WebKit's driver cannot emulate a screen",
    touchscreen: "WebKitGTK's driver has no touch input",
  };

  #session;
  #stop;
  #exposed = {};
  #pointer = { x: 0, y: 0 };
  #lastPress;

  constructor(session, stop) {
    super();
    this.#session = session;
    this.#stop = stop;
  }

  mouse = {
    move: (x, y, { steps } = {}) => this.#point(this.#movesTo(x, y, steps)),
    down: ({ button } = {}) => this.#press([buttonAction("pointerDown", button)]),
    up: ({ button } = {}) => this.#point([buttonAction("pointerUp", button)]),
    click: (x, y, { button, count = 1 } = {}) => {
      const click = [buttonAction("pointerDown", button), buttonAction("pointerUp", button)];
      return this.#press([...this.#movesTo(x, y), ...Array(count).fill(click).flat()]);
    },
  };

  keyboard = {
    down: (key) => this.#type([keyAction("keyDown", key)]),
    up: (key) => this.#type([keyAction("keyUp", key)]),
    press: (key) => this.#type(keyStroke(key)),
    type: (text) => this.#type([...text].flatMap(keyStroke)),
  };

  #movesTo(x, y, steps = 1) {
    const from = this.#pointer;
    this.#pointer = { x, y };
    return Array.from({ length: steps }, (_, step) => ({
      type: "pointerMove",
      duration: 0,
      x: Math.round(from.x + ((x - from.x) * (step + 1)) / steps),
      y: Math.round(from.y + ((y - from.y) * (step + 1)) / steps),
    }));
  }

  /** Puppeteer's clicks are single however quick they are, but WebKit pairs those at one spot. */
  async #press(actions) {
    const { x, y } = this.#pointer;
    const last = this.#lastPress;
    if (last && Math.hypot(x - last.x, y - last.y) < 10)
      await pause(Math.max(0, last.atMs + DOUBLE_CLICK_MS - Date.now()));
    await this.#point(actions);
    this.#lastPress = { x, y, atMs: Date.now() };
  }

  async #point(actions) {
    const mouse = { type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions };
    await this.#session.serverPost("actions", { actions: [mouse] });
  }

  async #type(actions) {
    await this.#session.serverPost("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  /** Resolves to what `script`, the body of a function, returns or promises. */
  #execute(script, ...args) {
    return this.#session.serverPost("execute/sync", { script, args });
  }

  /** Sizes the window so that the page has this much room. */
  async setSize({ width, height }) {
    const [frameWidth, frameHeight] = await this.#execute(
      "return [outerWidth - innerWidth, outerHeight - innerHeight]",
    );
    await this.#session.serverPost("window/rect", { width: width + frameWidth, height: height + frameHeight });
  }

  async goto(url) {
    await this.#session.serverPost("url", { url });
    await this.#execute(`(${addMailbox})()`);
  }

  /** The page's calls are answered while `evaluate` is waiting. */
  async exposeFunction(name, action) {
    this.#exposed[name] = action;
    await this.evaluate((name) => void (window[name] = (...args) => window.mailbox.call(name, args)), name);
  }

  async evaluate(script, ...args) {
    await this.#execute(`mailbox.run(${script}, [...arguments])`, ...args);
    for (;;) {
      const message = JSON.parse(await this.#execute("return mailbox.next()"));
      if (message.name) await this.#execute("mailbox.answer(...arguments)", message.id, await this.#answerTo(message));
      else if (message.pageError) this.emit("pageerror", message.pageError);
      else if (message.error) throw new Error(message.error);
      else return message.value;
    }
  }

  async #answerTo({ name, args }) {
    try {
      return { value: await this.#exposed[name](...args) };
    } catch (error) {
      return { error: String(error) };
    }
  }

  async addScriptTag({ url }) {
    await this.evaluate(
      (src) =>
        new Promise((resolve, reject) => {
          const onerror = () => reject(new Error(`${src} did not load`));
          document.head.append(Object.assign(document.createElement("script"), { src, onload: resolve, onerror }));
        }).then(() => {}),
      url,
    );
  }

  async screenshot({ path }) {
    writeFileSync(path, await this.#session.takeScreenshot());
  }

  async close() {
    await this.#stop();
    this.emit("close");
  }
}
