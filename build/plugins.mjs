import { readFile } from "node:fs/promises";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { transform } from "esbuild";
import { minify } from "terser";
import { buildIdModule } from "./buildId.mjs";
import { OLDEST_BROWSERS } from "./browsers.mjs";

const CSS_TARGET = Object.entries(OLDEST_BROWSERS).map(([browser, version]) => browser + version);

// Class fields become plain assignments, which are quicker than definitions.
const TSCONFIG = { compilerOptions: { useDefineForClassFields: false } };

const asText = (text) => ({ code: `export default ${JSON.stringify(text)};`, map: { mappings: "" } });

/** Strips types, and turns templates and stylesheets into strings. */
const sources = {
  name: "sources",
  async load(id) {
    if (id.startsWith("\0") || !/\.(tsx?|css|html)$/.test(id)) return null;
    const text = await readFile(id, "utf8");
    const [loader] = /tsx?$/.exec(id) ?? [];
    if (loader) {
      return transform(text, {
        loader,
        target: "es2020",
        sourcemap: true,
        sourcefile: id,
        tsconfigRaw: TSCONFIG,
      });
    }
    if (id.endsWith(".css")) {
      return asText((await transform(text, { loader: "css", minify: true, target: CSS_TARGET })).code.trim());
    }
    // A line break between tags is layout of the source; a space within a line is content.
    const markup = text.replace(/<!--[^]*?-->/g, "").replace(/>\s*\n\s*</g, "><");
    return asText(markup.replace(/\s*\n\s*/g, " ").trim());
  },
};

const minifier = {
  name: "minifier",
  async renderChunk(source, chunk, { format }) {
    const { code, map } = await minify(source, {
      ecma: 2020,
      module: format === "es",
      compress: { passes: 3 },
      // These tell an app's bundler to leave an import alone.
      format: { comments: /webpackIgnore|@vite-ignore/ },
      sourceMap: true,
    });
    return { code, map };
  },
};

/** Makes files a few percent larger than `minifier` does, in a small share of the time. */
const quickMinifier = {
  name: "quickMinifier",
  renderChunk: (source, chunk, { sourcemap }) =>
    transform(source, { minify: true, target: "es2020", sourcemap: Boolean(sourcemap) }).then(({ code, map }) => ({
      code,
      map: map || null,
    })),
};

export const plugins = ({ quick = process.env.CLOCK_MINIFIER === "esbuild" } = {}) => [
  sources,
  buildIdModule,
  nodeResolve({ browser: true, extensions: [".ts", ".tsx", ".mjs", ".js"] }),
  commonjs(),
  quick ? quickMinifier : minifier,
];
