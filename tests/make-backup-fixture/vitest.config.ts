import path from "node:path";
import { defineConfig } from "vitest/config";

const root = path.join(import.meta.dirname, "../..");

export default defineConfig({
  root,
  resolve: { alias: { "@": root } },
  test: {
    include: ["tests/make-backup-fixture/make.ts"],
    globalSetup: "tests/support/postgres-for-run.ts",
    setupFiles: "tests/support/database-for-file.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
