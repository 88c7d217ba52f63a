import { defineConfig } from "@playwright/test";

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
    launchOptions: { args: ["--disable-gpu", "--disable-quic"] },
  },
});
