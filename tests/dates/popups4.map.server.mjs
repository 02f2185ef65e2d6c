import "./incidents.mjs";
