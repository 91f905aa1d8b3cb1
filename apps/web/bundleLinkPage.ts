// Runs after `next build`, which leaves the page of a voting link with its styles and no code.
import { readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { type OutputChunk, type Plugin, rolldown } from "rolldown";
import { PLACEHOLDER } from "./next.config.ts";

const PAGE = join(import.meta.dirname, "out/vote/index.html");
const FOLDER = "_next/static/link";
const UNWANTED = /node_modules[\\/](next|wagmi|@wagmi|@rainbow-me|@walletconnect)[\\/]/;

/** Gives each worker a file of its own, as Next does. */
const workers: Plugin = {
  name: "workers",
  transform(code, importer) {
    const named = /new URL\("(\.\/\w+Worker\.ts)", import\.meta\.url\)/g;
    if (!code.match(named)) return null;
    return code.replace(named, (_, path: string) => {
      const file = this.emitFile({ type: "chunk", id: join(dirname(importer), path) });
      return `import.meta.ROLLUP_FILE_URL_${file}`;
    });
  },
};

const bundle = await rolldown({
  cwd: import.meta.dirname,
  input: "src/linkPage/main.tsx",
  platform: "browser",
  plugins: [workers],
  transform: {
    // As Next's own default.
    target: ["chrome111", "firefox111", "safari16.4"],
    define: {
      "process.env.NODE_ENV": JSON.stringify("production"),
      "process.env.NEXT_PUBLIC_BASE_PATH": JSON.stringify(PLACEHOLDER),
    },
  },
  // The shared buttons import Next's link, which this page never shows.
  treeshake: { moduleSideEffects: [{ test: UNWANTED, sideEffects: false }] },
  checks: { moduleLevelDirective: false, pluginTimings: false },
});
const { output } = await bundle.write({
  dir: join(import.meta.dirname, "out", FOLDER),
  entryFileNames: "[hash].js",
  chunkFileNames: "[hash].js",
  minify: true,
  comments: false,
});
const chunks = output.filter((file) => file.type === "chunk");

const stray = chunks
  .flatMap(({ modules }) => Object.entries(modules))
  .find(([id, { renderedLength }]) => renderedLength > 0 && UNWANTED.test(id));
if (stray) throw new Error(`The page of a voting link has no wallet and no router, but it loads ${stray[0]}.`);

const first = new Set<OutputChunk>(chunks.filter(({ facadeModuleId }) => facadeModuleId?.endsWith("main.tsx")));
for (const { imports } of first) for (const chunk of chunks) if (imports.includes(chunk.fileName)) first.add(chunk);
const weight = [...first].reduce((sum, { code }) => sum + gzipSync(code).length, 0);
console.log(`The page of a voting link loads ${(weight / 1000).toFixed(1)} KB of gzipped JavaScript.`);

const tags = [...first].map(({ fileName, isEntry }) => {
  const url = `${PLACEHOLDER}/${FOLDER}/${fileName}`;
  return isEntry ? `<script type="module" src="${url}"></script>` : `<link rel="modulepreload" href="${url}"/>`;
});
const html = (await readFile(PAGE, "utf8")).replace(/<(script|link)[^>]*\/static\/link\/[^>]*>(<\/script>)?/g, "");
await writeFile(PAGE, html.replace("</head>", `${tags.join("")}</head>`));
