import { existsSync } from "node:fs";
import http from "node:http";
import sirv from "sirv";

/**
 * Serves on 127.0.0.1, and nothing but what is listed. `folders` maps URL prefixes to folders.
 * `routes` maps paths to `(request, response, url)` handlers; a path that ends in "/*" takes all below it.
 * Both can be added to while the server runs. Browsers may keep the files whose path matches `unchanging` for an hour.
 * With `folderIndex`, a folder answers with its index.html, with or without a slash and with no redirect.
 * Resolves to `{ origin, close() }`.
 */
export async function serve({ folders = {}, routes = {}, unchanging, folderIndex = false, port = 0 }) {
  const server = http.createServer(async (request, response) => {
    try {
      const url = new URL(request.url, "http://127.0.0.1");
      const below = (prefix) => url.pathname.startsWith(`${prefix}/`);
      const route = Object.keys(routes).find((key) =>
        key.endsWith("/*") ? below(key.slice(0, -2)) : key === url.pathname,
      );
      if (route) return await routes[route](request, response, url);
      const prefix = Object.keys(folders).find(below);
      // In dev mode sirv serves hidden files, and a copy of the API may be a git checkout.
      const hidden = /(\/|%2f|%5c)(\.|%2e)/i.test(url.pathname);
      if (!prefix || hidden) return response.writeHead(404).end("Not found");
      request.url = url.pathname.slice(prefix.length);
      const index = request.url.replace(/\/?$/, "/index.html");
      if (folderIndex && existsSync(folders[prefix] + index)) request.url = index;
      if (unchanging?.test(url.pathname)) response.setHeader("Cache-Control", "max-age=3600, immutable");
      sirv(folders[prefix], { dev: true, etag: true, extensions: [] })(request, response);
    } catch (error) {
      if (!response.headersSent) response.writeHead(500, { "Content-Type": "text/plain" });
      response.end(error.message);
    }
  });
  await new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** A route that answers with fixed text. */
export const reply = (type, body, headers) => (request, response) =>
  response.writeHead(200, { "Content-Type": `${type}; charset=utf-8`, ...headers }).end(body);
