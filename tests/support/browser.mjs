import { existsSync } from "node:fs";
import net from "node:net";
import path from "node:path";
import puppeteer from "puppeteer-core";
import { launchWebKit } from "./webKit.mjs";

const USUAL_PLACES = {
  chrome: [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome.exe",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].map(
      (name) => `${process.env[name]}\\Google\\Chrome\\Application\\chrome.exe`,
    ),
  ],
  firefox: [
    "firefox-esr",
    "firefox",
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    `${process.env.PROGRAMFILES}\\Mozilla Firefox\\firefox.exe`,
  ],
  webkit: ["WebKitWebDriver"],
};

function findProgram(names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.resolve(folder, name))).find(existsSync);
}

/** The program that CHROME_BIN, FIREFOX_BIN or WEBKIT_BIN names, else an installed one, else undefined. */
export function findBrowser(kind) {
  if (kind === "webkit" && !findProgram(["xvfb-run"])) return undefined;
  return process.env[`${kind.toUpperCase()}_BIN`] || findProgram(USUAL_PLACES[kind]);
}

export const NO_WEBKIT = "WebKit is not installed: it takes Debian's webkit2gtk-driver, xvfb and xauth";

/** The Chromium inside `@sparticuz/chromium`, with the libraries it ships for bare systems. */
async function packagedChromium() {
  if (process.platform !== "linux") throw new Error("No Chrome found. Install it, or set CHROME_BIN.");
  // The package unpacks libnss3 and its fonts only when it believes that it runs on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const { default: chromium } = await import("@sparticuz/chromium");
  return { executablePath: await chromium.executablePath(), headless: "shell" };
}

const isPackaged = (executablePath) => !executablePath || executablePath === "packaged";

/** Unpacks the packaged Chromium if it is the one to use. Two processes must not do that at once. */
export async function prepareChromium() {
  if (process.platform === "linux" && isPackaged(findBrowser("chrome"))) await packagedChromium();
}

/** The first line of each request that the browsers of this process have sent to their proxy. */
export const blockedRequests = [];

/** Browsers bypass a proxy for loopback, so one that hangs up on everybody blocks all else. */
async function deadEndProxy() {
  const server = net
    .createServer((socket) => {
      socket.unref().on("error", () => {});
      socket.once("data", (bytes) => {
        blockedRequests.push(bytes.toString("latin1").split("\r\n")[0]);
        socket.destroy();
      });
    })
    .unref();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return server.address().port;
}

/** Starts "chrome", "firefox" or "webkit", confined to loopback and to the host in ARCGIS_API, if that is a URL. */
export async function launch(kind = "chrome", extraArgs = [], executablePath = findBrowser(kind)) {
  const proxyPort = await deadEndProxy();
  const allowed = /^https?:\/\/([^/:]+)/i.exec(process.env.ARCGIS_API)?.[1] ?? "localhost";
  const shared = { defaultViewport: { width: 1280, height: 720 }, protocolTimeout: 900_000 };
  if (kind === "webkit") return launchWebKit(executablePath, { proxyPort, allowed, viewport: shared.defaultViewport });
  if (kind === "firefox") {
    const extraPrefsFirefox = {
      "network.proxy.type": 1,
      "network.proxy.http": "127.0.0.1",
      "network.proxy.http_port": proxyPort,
      "network.proxy.ssl": "127.0.0.1",
      "network.proxy.ssl_port": proxyPort,
      "network.proxy.no_proxies_on": allowed,
      "network.proxy.failover_direct": false,
      "network.proxy.allow_bypass": false,
      "network.dns.disablePrefetch": true,
      "network.dns.forceResolve": "127.0.0.1",
    };
    return puppeteer.launch({ ...shared, browser: "firefox", executablePath, extraPrefsFirefox });
  }
  return puppeteer.launch({
    ...shared,
    ...(isPackaged(executablePath) ? await packagedChromium() : { executablePath }),
    args: [
      `--proxy-server=127.0.0.1:${proxyPort}`,
      `--proxy-bypass-list=${allowed}`,
      `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost, EXCLUDE ${allowed}`,
      "--disable-quic",
      "--disable-component-update",
      "--use-angle=swiftshader",
      "--disable-gpu-rasterization",
      // Only WebGL needs the emulated graphics card, which is slow.
      "--disable-gpu-compositing",
      // Nobody sees the address bar, whose pop-ups are pages that Chromium loads ahead.
      "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup",
      "--enable-unsafe-swiftshader",
      // Chromium does not start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
      ...extraArgs,
    ],
  });
}
