import { buildSite, runNode } from "./steps.js";

await buildSite();
const unit = await runNode(["node_modules/vitest/vitest.mjs", "run"]);
const browser = await runNode(["node_modules/@playwright/test/cli.js", "test"]);
process.exitCode = unit || browser;
