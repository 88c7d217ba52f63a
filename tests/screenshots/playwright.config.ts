import { defineConfig } from "@playwright/test";
import browserTests from "../../playwright.config";

export default defineConfig(browserTests, {
  testDir: ".",
  testMatch: "take.ts",
  globalSetup: "../e2e/support/shared-site.ts",
  tsconfig: "../../tsconfig.json",
  outputDir: "../../test-results",
  workers: 1,
  use: { viewport: { width: 1200, height: 760 } },
});
