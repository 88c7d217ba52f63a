import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { check } from "@/lib/cli/check";

const GOOD =
  "format: 1\ntitle: T\nkind: construct\nstatement: S\npreset: describe\nkey: { regex: a }\n";
let folder: string;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), "check-"));
  await mkdir(join(folder, "empty"));
  await writeFile(join(folder, "1-good.yaml"), GOOD);
  await writeFile(join(folder, "large.txt"), "#".repeat(2 ** 20 + 1));
  await writeFile(join(folder, "2-bad.yaml"), `${GOOD}examples: { reject: a }\n`);
});
afterAll(() => rm(folder, { recursive: true }));

async function run(paths: string[], json = false) {
  const text = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    vi.spyOn(process[name], "write").mockImplementation((chunk, done) => {
      text[name] += String(chunk).replaceAll(`${folder}/`, "");
      if (typeof done === "function") (done as () => void)();
      return true;
    });
  }
  await check(
    paths.map((path) => join(folder, path)),
    { json },
  ).finally(() => vi.restoreAllMocks());
  const code = process.exitCode ?? 0;
  process.exitCode = undefined;
  return { ...text, code };
}

it("passes a good file", async () => {
  expect(await run(["1-good.yaml"])).toEqual({ stdout: "1-good.yaml: ok\n", stderr: "", code: 0 });
});

it("names a file that is over the limit", async () => {
  const stderr = "large.txt: The file is over the limit of 1 MB.\n";
  expect(await run(["large.txt"])).toEqual({ stdout: "", stderr, code: 3 });
});

it("checks a folder, and gives each error its file and line", async () => {
  const { stdout, code } = await run(["."]);
  expect(stdout.split("\n")).toEqual([
    "1-good.yaml: ok",
    "2-bad.yaml:7: The example `a` should be rejected, but the key accepts it.",
    "2 problems checked, 1 with errors.",
    "",
  ]);
  expect(code).toBe(1);
});

it("prints a line of JSON for each problem, and goes on past a bad path", async () => {
  const { stdout, stderr, code } = await run(["missing.yaml", "empty", "."], true);
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { file: "1-good.yaml", kind: "construct", ok: true },
    {
      file: "2-bad.yaml",
      kind: "construct",
      ok: false,
      errors: [{ line: 7, message: expect.any(String) }],
    },
  ]);
  expect(stderr).toMatch(/^missing.yaml: There is no such file.*\nempty: There is no .yaml file/);
  expect(code).toBe(2);
});
