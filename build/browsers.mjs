/**
 * The oldest browsers that the built files work in. The CSS minifier writes for these, tests/build/browsers.test.mjs
 * holds the built files to them, and docs/limitations.md names them.
 */
export const OLDEST_BROWSERS = { chrome: "92", firefox: "90", safari: "15.4" };

/** The same for index.html and demo/app/, which are served as they are. */
export const OLDEST_FOR_HOST_PAGE = { chrome: "114", firefox: "126", safari: "17" };
