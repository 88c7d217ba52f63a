// What programs can rely on in a built checkout. Each part is described in the terms of JSON Schema.
import { buildSync } from "esbuild";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describeCommands } from "./commands.js";
import { describeLibrary } from "./library.js";
import { describeSettings } from "./settings.js";

/** Runs the module under `folder` that exports the function `name`, wherever it has moved. */
function loadExporter(root, folder, name) {
  const file = fs
    .readdirSync(path.join(root, folder), { recursive: true })
    .filter((one) => one.endsWith(".ts") && !one.startsWith("generated"))
    .map((one) => path.join(root, folder, one))
    .find((one) => fs.readFileSync(one, "utf8").includes(`export function ${name}(`));
  if (!file) throw new Error(`No file in ${folder} exports the function ${name}.`);
  const [{ text }] = buildSync({
    entryPoints: [file],
    absWorkingDir: root,
    bundle: true,
    format: "cjs",
    platform: "node",
    packages: "external",
    write: false,
    logLevel: "error",
  }).outputFiles;
  const module = { exports: {} };
  new Function("module", "require", text)(module, createRequire(file));
  return { run: module.exports[name], source: text };
}

export async function takeSurface(root) {
  const { exports } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
  const values = await import(pathToFileURL(path.join(root, exports["."].default)).href);
  const environment = loadExporter(root, "lib/server", "readEnvironment");
  const surface = {
    library: describeLibrary(path.join(root, exports["."].types), Object.keys(values)),
    commands: describeCommands(root),
    settings: describeSettings(environment.run, environment.source),
    openApi: loadExporter(root, "app/api", "openApiDocument").run("https://automata.example.edu"),
  };
  return JSON.parse(JSON.stringify(surface));
}
