// The loader of intern.json. Intern's own way into a browser downloads Selenium and listens on every network interface,
// so Intern stays in Node, and the suites go to the Chromium that the lanes use.

// As in tests/run.mjs: suites wait for a clock to reach a zone, which must not be the one that it starts in.
process.env.TZ = "UTC";

intern.registerLoader(() => async (files) => {
  const { ChromiumSuite } = await import("./ChromiumSuite.mjs");
  intern.addSuite((root) => root.add(new ChromiumSuite(files)));
});
