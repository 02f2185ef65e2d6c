import { routes } from "../support/site.mjs";

routes["/board/slow.csv"] = (request, response) => void setTimeout(() => response.end("name,tz\nSlow,UTC"), 200);
// /board/changing.csv?set=<text> changes the file. It has CORS for simple requests only, and may be cached for an hour.
let changing = "";
routes["/board/changing.csv"] = (request, response, url) => {
  changing = url.searchParams.get("set") ?? changing;
  if (request.method !== "GET") return response.writeHead(405).end();
  const type = changing.includes("\n") ? "text/csv" : "text/html";
  const headers = { "Content-Type": type, "Cache-Control": "max-age=3600", "Access-Control-Allow-Origin": "*" };
  return response.writeHead(200, headers).end(changing);
};
routes["/board/script.php"] = (request, response) =>
  response.writeHead(200, { "Content-Type": "text/html" }).end("name,tz\nScript,UTC");
routes["/board/pictures.csv"] = (request, response) => response.end("name,tz,image\nA,UTC,broken.png");
routes["/board/broken.png"] = (request, response) => response.end("no picture");
// Neither of these ever ends, so only a refusal on the way lets a load finish.
routes["/board/declared.csv"] = (request, response) =>
  response.writeHead(200, { "Content-Type": "text/csv", "Content-Length": 2e7 }).write(" ".repeat(2000));
routes["/board/endless.csv"] = (request, response) =>
  response.writeHead(200, { "Content-Type": "text/csv" }).write(" ".repeat(11e6));
