// The basemaps of the night's suites, and a print service that answers with the map that it was sent.
import { reply } from "../../demo/server/serve.mjs";
import "../night/dayNight.map.server.mjs";
import { routes } from "../support/site.mjs";

const json = (answer) => reply("application/json", JSON.stringify(answer));

routes["/drawings/GPServer"] = routes["/drawings/GPServer/"] = json({ executionType: "esriExecutionTypeSynchronous" });
routes["/drawings/GPServer/Export/execute"] = async (request, response, url) => {
  let body = "";
  for await (const chunk of request) body += chunk;
  const sent = new URLSearchParams(body || url.search).get("Web_Map_as_JSON");
  json({ messages: [], results: [{ paramName: "Output_File", dataType: "GPDataFile", value: { url: sent } }] })(
    request,
    response,
  );
};
