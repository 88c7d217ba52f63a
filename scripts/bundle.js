// Builds dist/: the command line, the busiest routes, the grading thread, and the library with its types.
import { build } from "esbuild";
import fs from "node:fs";
import ts from "typescript";

const common = {
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  alias: { "@": process.cwd() },
  outdir: "dist",
  logLevel: "warning",
};

/** Node's resolution needs the extensions that the source leaves out. */
function writeTypes() {
  const options = {
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    strict: true,
    types: [],
    target: ts.ScriptTarget.ES2023,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    module: ts.ModuleKind.ESNext,
    rootDir: "lib",
    outDir: "dist/types",
  };
  ts.createProgram(["lib/index.ts"], options).emit(undefined, (file, text) =>
    ts.sys.writeFile(file, text.replace(/(from |import\()"(\.[^"]+)"/g, '$1"$2.js"')),
  );
}

fs.rmSync("dist", { recursive: true, force: true });
await Promise.all([
  // Split, so that a command loads only its own code.
  build({
    ...common,
    entryPoints: {
      cli: "lib/cli/main.ts",
      "web-process": "lib/cli/web-process.ts",
      "direct-routes": "app/_http/direct-routes.ts",
    },
    splitting: true,
    chunkNames: "cli/[name]-[hash]",
  }),
  build({
    ...common,
    entryPoints: {
      "grading-thread": "lib/server/site/thread.ts",
      "redraw-process": "lib/server/courses/pictures/redraw-process.ts",
      index: "lib/index.ts",
    },
  }),
]);
writeTypes();
