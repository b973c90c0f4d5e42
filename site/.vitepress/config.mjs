import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitepress";
import { slugOf } from "../../scripts/docs/slug.mjs";
import { linksOutOfDocs } from "./links.mjs";
import { miniSearch } from "./search.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const base = process.env.SITE_BASE ?? "/";

/** docs/index.md lists the pages under its headings. */
const sidebar = readFileSync(here("../../docs/index.md"), "utf8")
  .split(/^## /m)
  .slice(1)
  .map((part) => ({
    text: part.split("\n")[0],
    items: [...part.matchAll(/^- \[(.+?)\]\(([\w-]+)\.md\)/gm)].map(([, text, page]) => ({
      text,
      link: `/${page}`,
    })),
  }))
  .filter(({ items }) => items.length);

/** The dev server gives a public file only for its full name. */
const playgroundPage = {
  name: "playground-page",
  configureServer(server) {
    server.middlewares.use((request, _, next) => {
      request.url = request.url.replace(/\/playground\/?$/, "/playground.html");
      next();
    });
  },
};

/** Vite would look for VitePress's dependencies from docs/, and warn. They are ES modules, and load as they are. */
const noPrebundling = {
  name: "no-prebundling",
  enforce: "post",
  config: (config) => void (config.optimizeDeps.include = []),
};

export default defineConfig({
  title: "symops",
  description: "Operator overloading for JavaScript and TypeScript, on the stock compilers",
  base,
  srcDir: "../docs",
  outDir: "dist",
  head: [["link", { rel: "icon", href: `${base}icon.svg` }]],
  markdown: {
    // A link to a heading has to work here and where the Markdown is read as it is.
    anchor: { slugify: slugOf },
    config: (markdown) => markdown.use(linksOutOfDocs, base),
  },
  themeConfig: {
    logo: "/icon.svg",
    nav: [
      { text: "Tutorial", link: "/tutorial" },
      // The playground is a page of its own, which VitePress's router must leave to the browser.
      { text: "Playground", link: "/playground/", target: "_self" },
    ],
    sidebar,
    outline: [2, 3],
    search: { provider: "local", options: { miniSearch } },
  },
  vite: {
    publicDir: here("../public"),
    plugins: [playgroundPage, noPrebundling],
    // The pages are outside this package, and would not find its Vue.
    resolve: {
      alias: [
        { find: /^vue$/, replacement: here("../node_modules/vue/dist/vue.runtime.esm-bundler.js") },
        {
          find: /^vue\/server-renderer$/,
          replacement: here("../node_modules/@vue/server-renderer/dist/server-renderer.esm-bundler.js"),
        },
      ],
    },
  },
});
