// npm run bench [-- NAME...] runs tests/bench/NAME.bench.ts, or all of them, each in its own process.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const SUFFIX = ".bench.ts";
const folder = import.meta.dirname;
const root = join(folder, "../..");
const known = readdirSync(folder)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark called ${unknown}. There are: ${known.join(", ")}.`);
  process.exit(2);
}

for (const name of asked.length > 0 ? asked : known) {
  // Below node_modules, so that the bundle finds the packages that it leaves out.
  const outfile = join(root, "node_modules/.cache/bench", `${name}.mjs`);
  await build({
    entryPoints: [join(folder, name + SUFFIX)],
    outfile,
    bundle: true,
    packages: "external",
    alias: { "@": root },
    platform: "node",
    format: "esm",
    target: "node20",
    logLevel: "error",
  });
  console.log(`\n${name}`);
  const { status } = spawnSync(process.execPath, ["--expose-gc", outfile], {
    cwd: root,
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
