import "./dayNight.map.server.mjs";
