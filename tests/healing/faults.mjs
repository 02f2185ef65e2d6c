// The ways in which a network or a server fails. Each is a route of the test server.
import { reply } from "../../demo/server/serve.mjs";

export const failWith = (status, headers) => (request, response) => response.writeHead(status, headers).end();

/** A page with the status 200, which browsers may keep for a day. */
export const webPage = reply("text/html", `<!doctype html><title>Guests</title>${"<p>Please sign in.".repeat(100)}`, {
  "Cache-Control": "max-age=86400",
});

export const uncachedPage = reply("text/html", "<!doctype html>Please sign in.");

export const SIGN_IN_PATH = "/sign-in";
export const redirect = failWith(302, { Location: SIGN_IN_PATH });

/** The request is never answered, not even when the fault is over. */
export const hang = () => {};

export const ASKED_PAUSE_MS = 600e3;
export const busy = failWith(503, { "Retry-After": ASKED_PAUSE_MS / 1000 });

/** The faults that each request has to outlast. */
export const FAULTS = {
  "a 503": failWith(503),
  "a sign-in page": webPage,
  "a redirect to a sign-in page": redirect,
  "a request that hangs": hang,
  "a 503 with Retry-After": busy,
};
