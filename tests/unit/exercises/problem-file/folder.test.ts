import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { isomorphic } from "@/lib/automata/isomorphism";
import type { Machine } from "@/lib/automata/machine";
import { loadProblemFolder } from "@/lib/exercises/problem-file/folder";
import { textbookMachine } from "@/tests/support/cases";

const PROBLEM = "format: 1\ntitle: T\nkind: construct\nstatement: S\npreset: describe\n";

async function folderOf(files: Record<string, string>): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "problems-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), text);
  }
  return folder;
}

it("loads problems in the order of their numbers, and names them without", async () => {
  const folder = await folderOf({
    "10-late/1-last.yml": PROBLEM,
    "2-early/100-2nd-from-end.yaml": PROBLEM,
    "2-early/20-first.yaml": PROBLEM,
    "2-early/._20-first.yaml": "\0",
    "README.md": "",
  });
  expect((await loadProblemFolder(folder)).map(({ slug, file }) => [slug, file])).toEqual([
    ["first", "2-early/20-first.yaml"],
    ["2nd-from-end", "2-early/100-2nd-from-end.yaml"],
    ["last", "10-late/1-last.yml"],
  ]);
});

it("refuses a name used twice, and a broken file by its line", async () => {
  const twice = await folderOf({ "a/1-x.yaml": PROBLEM, "b/2-x.yaml": PROBLEM });
  await expect(loadProblemFolder(twice)).rejects.toThrow("a/1-x.yaml and b/2-x.yaml");
  const broken = await folderOf({ "x.yaml": `${PROBLEM}colour: red` });
  await expect(loadProblemFolder(broken)).rejects.toThrow("x.yaml:6:");
});

it("has the textbook's conversions in the built-in library", async () => {
  const library = await loadProblemFolder("problems");
  for (const slug of ["ends-with-01", "lambda-abc", "decimals", "3rd-from-end"]) {
    const { spec } = library.find((problem) => problem.slug === slug)!;
    const [given] = (spec as { given: { machine: Machine }[] }).given;
    expect(isomorphic(given!.machine, textbookMachine(slug))).toBe(true);
  }
});
