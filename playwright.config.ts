import { defineConfig } from "@playwright/test";

// Every test starts a browser profile, and no page lives long enough to repay optimised code.
const FRUGAL = [
  "--renderer-process-limit=1",
  "--in-process-gpu",
  "--disable-software-rasterizer",
  "--disable-site-isolation-trials",
  "--num-raster-threads=1",
  "--js-flags=--no-opt,--no-maglev,--single-threaded-gc",
];

export default defineConfig({
  testDir: "tests/e2e",
  globalSetup: "./tests/e2e/support/shared-site.ts",
  tsconfig: "./tsconfig.json",
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // No test is about time; these only end one that hangs.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1360, height: 900 },
    reducedMotion: "reduce",
    screenshot: "only-on-failure",
    launchOptions: { args: ["--disable-gpu", "--disable-quic", ...FRUGAL] },
  },
});
