import { defineConfig } from "vitest/config";

/** These start processes or sweep the built-in library. `npm run test:unit` leaves them out. */
const SLOW = [
  "tests/unit/{cli,scripts}/**/*.test.ts",
  "tests/unit/{problems,import-rules}.test.ts",
  "tests/unit/exercises/worksheet/library.test.ts",
  "tests/unit/exercises/problem-file/write.test.ts",
  "tests/unit/exercises/kinds/construct/{diagnose,named-mistakes,true-notes}.test.ts",
  "tests/unit/exercises/worksheet/true-notes.test.ts",
];

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    // No test is about time; this only ends one that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: "100%",
    // Loading the source afresh for each file would double the time.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["tests/unit/**/*.test.{ts,tsx}"], exclude: SLOW },
      },
      { extends: true, test: { name: "slow", include: SLOW } },
      {
        extends: true,
        test: {
          name: "integration",
          include: ["tests/integration/**/*.test.ts"],
          globalSetup: "tests/support/postgres-for-run.ts",
          setupFiles: "tests/support/database-for-file.ts",
        },
      },
    ],
  },
});
