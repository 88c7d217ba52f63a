import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import config from "@/.dependency-cruiser.cjs";

/** A rule, and a chain of imports that breaks it. */
const BREACHES = [
  ["no-cycles", "lib/drawing/hen.ts", "lib/drawing/egg.ts", "lib/drawing/hen.ts"],
  ["no-cycles-between-folders", "lib/cli/hens/a.ts", "lib/cli/eggs/b.ts", "lib/cli/hens/c.ts"],
  ["server-layers-import-downwards", "lib/server/courses/up.ts", "lib/server/work/leaf.ts"],
  ["server-layers-import-downwards", "lib/server/site/aside.ts", "lib/server/unlisted/leaf.ts"],
  ["ui-layers-import-downwards", "lib/ui/primitives/up.ts", "lib/ui/machines/leaf.ts"],
  ["text-imports-downwards", "lib/text/up.ts", "lib/drawing/leaf.ts"],
  ["resolvable", "lib/cli/lost.ts", "no-such-package"],
  ["automata-imports-downwards", "lib/automata/up.ts", "lib/drawing/leaf.ts"],
  ["context-free-imports-downwards", "lib/context-free/up.ts", "lib/drawing/leaf.ts"],
  ["context-free-is-pure", "lib/context-free/npm.ts", "zod"],
  ["turing-imports-downwards", "lib/turing/up.ts", "lib/drawing/leaf.ts"],
  ["languages-imports-downwards", "lib/languages/up.ts", "lib/exercises/leaf.ts"],
  ["drawing-imports-downwards", "lib/drawing/up.ts", "lib/formats/leaf.ts"],
  ["formats-imports-downwards", "lib/formats/up.ts", "lib/exercises/leaf.ts"],
  ["exercises-imports-downwards", "lib/exercises/up.ts", "lib/policy/leaf.ts"],
  ["policy-imports-downwards", "lib/policy/up.ts", "lib/server/leaf.ts"],
  ["server-imports-downwards", "lib/server/up.ts", "lib/ui/leaf.ts"],
  ["ui-imports-downwards", "lib/ui/up.ts", "app/leaf.ts"],
  ["cli-imports-downwards", "lib/cli/up.ts", "lib/ui/leaf.ts"],
  ["automata-imports-nothing", "lib/automata/node.ts", "node:fs"],
  ["automata-imports-nothing", "lib/automata/npm.ts", "zod"],
  ["only-the-server-touches-the-database", "app/query.ts", "lib/server/base/db.ts"],
  ["only-the-server-touches-the-database", "lib/cli/query.ts", "@prisma/client"],
  ["the-server-knows-no-framework", "lib/server/page.ts", "next"],
  ["the-server-knows-no-framework", "lib/server/view.ts", "react"],
  ["keys-and-graders-stay-on-the-server", "lib/ui/service.ts", "lib/server/leaf.ts"],
  ["keys-and-graders-stay-on-the-server", "lib/ui/all.ts", "lib/exercises/registry.ts"],
  [
    "keys-and-graders-stay-on-the-server",
    "lib/ui/far.ts",
    "lib/exercises/kinds/one/form.ts",
    "lib/exercises/kinds/one/grade-words.ts",
  ],
  [
    "kinds-do-not-import-each-other",
    "lib/exercises/kinds/two/kind.ts",
    "lib/exercises/kinds/one/form.ts",
  ],
  ["kinds-do-not-import-each-other", "lib/ui/kinds/two/ui.ts", "lib/ui/kinds/one/ui.ts"],
  ["the-library-is-light", "lib/index.ts", "lib/server/leaf.ts"],
];

let violations;

beforeAll(() => {
  const folder = mkdtempSync(path.join(tmpdir(), "statecraft-imports-"));
  const write = (file, text, flag = "w") => {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), text, { flag });
  };
  cpSync("tsconfig.json", path.join(folder, "tsconfig.json"));
  for (const name of ["zod", "next", "react", "@prisma/client"]) {
    write(`node_modules/${name}/index.js`, "");
  }
  for (const [, ...chain] of BREACHES) {
    chain.forEach((file, index) => {
      if (!file.endsWith(".ts")) return;
      const next = chain[index + 1];
      const target = next?.endsWith(".ts") ? `./${path.relative(path.dirname(file), next)}` : next;
      write(file, next ? `import ${JSON.stringify(target)};\n` : "", "a");
    });
  }
  write(
    "lib/ui/types.ts",
    'import type { Row } from "../server/leaf";\nexport type Shown = Row;\n',
  );
  const cruiser = path.resolve("node_modules/dependency-cruiser/bin/dependency-cruise.mjs");
  const args = ["app", "lib", "-T", "json", "-c", path.resolve(".dependency-cruiser.cjs")];
  const { stdout } = spawnSync(process.execPath, [cruiser, ...args], { cwd: folder });
  rmSync(folder, { recursive: true });
  ({ violations } = JSON.parse(stdout).summary);
});

test.each(BREACHES)("%s stops %s", (name, ...chain) => {
  const culprits = violations.filter(({ rule }) => rule.name === name).map(({ from }) => from);
  const inCircle = { "no-cycles": chain, "no-cycles-between-folders": chain.map(path.dirname) };
  expect(culprits).toContainEqual(expect.toBeOneOf(inCircle[name] ?? [chain[0]]));
});

test("every rule has a case", () => {
  expect(new Set(BREACHES.map(([name]) => name))).toEqual(
    new Set(config.forbidden.map(({ name }) => name)),
  );
});

test("the interface may import the server's types", () => {
  expect(violations.map(({ from }) => from)).not.toContain("lib/ui/types.ts");
});
