// Tells Dojo's build system what the files of this package are. See docs/dojo-build.md.
// eslint-disable-next-line no-unused-vars -- the builder evaluates this file and reads the variable
var profile = {
  // The border tiles, the towns and all else that loads late are plain scripts, which no layer may hold.
  resourceTags: {
    amd: function (filename, mid) {
      return /\.js$/.test(filename) && !/\.profile$|\/(borders|towns|late|late\/[^/]+)\/[^/]+$/.test(mid);
    },
    copyOnly: function (filename, mid) {
      return !/\.js$/.test(filename) || /\.profile$|\/(borders|towns|late|late\/[^/]+)\/[^/]+$/.test(mid);
    },
    miniExclude: function (filename) {
      return /(\.d\.ts|\.profile\.js|\/package\.json)$/.test(filename);
    },
  },
};
