// Only a cached module of release 1.1 or earlier asks for this file. It calls what it gets by minified names, and
// returns the class that one of those calls declares. So every name is a function, which answers with today's clock.
/* global define */
define(["./clock-current"], function (chunk) {
  function anyCall(bases, members) {
    const name = Object(members).declaredClass;
    if (!name) return {};
    if (name === "custom.ClockWidget") return chunk.default;
    throw new Error(`The browser has cached ${name} of an earlier release. Reload the page with Ctrl+F5.`);
  }
  return new Proxy({}, { get: () => anyCall });
});
