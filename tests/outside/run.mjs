// npm run test:outside -- FOLDER: the tests over other people's files, which are not kept here.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

const [given, ...rest] = process.argv.slice(2);
const folder = given && resolve(process.env.INIT_CWD ?? ".", given);
if (!folder || !existsSync(join(folder, "jflap", "expected.json"))) {
  console.error("Usage: npm run test:outside -- FOLDER");
  console.error(
    "FOLDER holds jflap/ (with expected.json), jflap8/, other-tools/ and model-checking/.",
  );
  process.exit(2);
}
const vitest = join(import.meta.dirname, "../../node_modules/vitest/vitest.mjs");
const config = join(import.meta.dirname, "vitest.config.ts");
const { status } = spawnSync(process.execPath, [vitest, "run", "--config", config, ...rest], {
  stdio: "inherit",
  env: { ...process.env, OUTSIDE_FOLDER: folder },
});
process.exit(status ?? 1);
