import proj4 from "proj4";
import { routes } from "../support/site.mjs";

const UTM_11N = "+proj=utm +zone=11 +datum=WGS84";

routes["/geometry/GeometryServer/project"] = (request, response, url) => {
  const { geometries } = JSON.parse(url.searchParams.get("geometries"));
  const projected = geometries.map(({ x, y }) => proj4(UTM_11N, "WGS84", { x, y }));
  response.writeHead(200, { "Content-Type": "application/json" }).end(JSON.stringify({ geometries: projected }));
};
