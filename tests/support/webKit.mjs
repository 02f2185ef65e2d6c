// Safari's engine, as WebKitGTK has it. Puppeteer cannot drive it, so this goes through WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import net from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import leadfoot from "@theintern/leadfoot";
import { WebKitPage } from "./WebKitPage.mjs";

const START_MS = 120_000;

/**
 * Runs the driver ($0) until the input closes, which it does however this process ends. The driver has a process group
 * of its own, so that the browser and its helpers end with it.
 */
const UNTIL_INPUT_CLOSES = 'setsid "$0" --port="$1" & read -r _; kill -KILL $! -$!; wait';
/** The browser has no headless mode, so it gets a screen that nobody sees. */
const ON_HIDDEN_SCREEN =
  'xvfb-run --auto-servernum --server-args="-noreset -screen 0 1600x1200x24" "$@"; rm -rf "$TMPDIR"';

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function environment(proxyPort, allowed) {
  const folder = mkdtempSync(path.join(tmpdir(), "clock-webkit-"));
  return {
    PATH: process.env.PATH,
    TZ: process.env.TZ,
    // WebKit takes this for American English, and every system has it.
    LANG: "C",
    HOME: folder,
    TMPDIR: folder,
    // With WebDriver's own setting for a proxy, the browser often crashes as it starts.
    http_proxy: `http://127.0.0.1:${proxyPort}`,
    https_proxy: `http://127.0.0.1:${proxyPort}`,
    no_proxy: `127.0.0.1,localhost,${allowed}`,
    // These keep GTK from starting a message bus, which would stay behind.
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
    NO_AT_BRIDGE: "1",
  };
}

async function openPage(driver, { proxyPort, allowed, viewport }) {
  const port = await freePort();
  const args = ["-c", ON_HIDDEN_SCREEN, "sh", "sh", "-c", UNTIL_INPUT_CLOSES, driver, port];
  // Detached, it is spared a Ctrl+C and can tidy up.
  const child = spawn("sh", args, { env: environment(proxyPort, allowed), detached: true, stdio: "pipe" });
  let log = "";
  for (const output of [child.stdout, child.stderr]) output.on("data", (text) => (log = (log + text).slice(-2000)));
  const exited = once(child, "exit");
  async function stop() {
    child.stdin.destroy();
    await exited;
  }

  // The driver waits for ever for a browser that has failed to start.
  const timer = setTimeout(stop, START_MS);
  try {
    const server = new leadfoot.Server(`http://127.0.0.1:${port}`, { proxy: false });
    while (!(await server.getStatus().catch(() => false))) {
      if (child.exitCode !== null) throw new Error("The driver does not answer.");
      await pause(100);
    }
    // Leadfoot's createSession sends the capabilities in a form from before the standard.
    const { value } = await server.post("session", { capabilities: {} });
    const session = new leadfoot.Session(value.sessionId, server, value.capabilities);
    // The driver would time a script with the page's setTimeout, which the suites fake.
    await session.serverPost("timeouts", { script: null });
    const page = new WebKitPage(session, stop);
    await page.setSize(viewport);
    return page;
  } catch (error) {
    await stop();
    throw new Error(`WebKit did not start. ${error.message}\n${log}`, { cause: error });
  } finally {
    clearTimeout(timer);
  }
}

/** What the tests use of a Puppeteer browser. The driver serves one window at a time, so each page has its own. */
export function launchWebKit(driver, options) {
  const pages = [];
  return {
    newPage() {
      pages.push(openPage(driver, options));
      return pages.at(-1);
    },
    close: () => Promise.allSettled(pages.map(async (page) => (await page).close())),
  };
}
