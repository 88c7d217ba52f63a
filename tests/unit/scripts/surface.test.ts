import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, test } from "vitest";
import { surfaceBreaks } from "@/scripts/surface/breaks.js";
import { describeLibrary } from "@/scripts/surface/library.js";

const released = JSON.parse(readFileSync("tests/fixtures/surface/0.1.0.json", "utf8"));
const TEXT = { type: "string" };

function breaksAfter(change) {
  const now = structuredClone(released);
  const { paths, components } = now.openApi;
  change({
    ...now,
    ...components.schemas,
    paths,
    grade: now.commands["statecraft grade"],
    gradebook: paths["/api/v1/courses/{course}/gradebook"].get,
  });
  return surfaceBreaks(released, now);
}

test("a surface may grow in every part", () => {
  const grow = (s) => {
    s.library.values.reverse = s.library.values.minimize;
    s.commands["statecraft lti"] = s.grade;
    s.grade.properties["--quiet"] = { type: "switch" };
    s.grade.properties["--as"].anyOf[0].enum.push("pda");
    s.grade.required.pop();
    s.settings.STATECRAFT_NEW = s.settings.PORT;
    s.settings.PORT.enum.push("0");
    s.paths["/api/v1/exams"] = s.paths["/api/v1/courses"];
    s.gradebook.parameters.push({ in: "query", name: "section", schema: TEXT });
    s.gradebook.parameters[0].schema.enum.push("ods");
    s.NewSubmission.properties.note = TEXT;
    s.NewSubmission.properties.answer.anyOf.unshift({ type: "object", required: ["grammar"] });
    s.Submission.properties.exam = TEXT;
    s.Submission.required.push("exam");
    s.Submission.properties.status.enum.push("held");
  };
  expect(breaksAfter(grow)).toEqual([]);
});

test.each([
  ["export minimize is gone", (s) => delete s.library.values.minimize],
  ["type Layout is gone", (s) => delete s.library.types.Layout],
  ["statecraft user list is gone", (s) => delete s.commands["statecraft user list"]],
  ["grade > --csv is gone", (s) => delete s.grade.properties["--csv"]],
  ["grade > --as is now required", (s) => s.grade.required.push("--as")],
  ["argument 2 is now required", (s) => s.grade.required.push("argument 2")],
  ["argument 1 can no longer be array", (s) => (s.grade.properties["argument 1"] = TEXT)],
  ['--as can no longer be "regex"', (s) => s.grade.properties["--as"].anyOf[0].enum.pop()],
  ["--key can no longer be string", (s) => (s.grade.properties["--key"].anyOf[0].enum = ["a"])],
  ["--csv can no longer be switch", (s) => (s.grade.properties["--csv"] = TEXT)],
  ["--as now conflicts with --csv", (s) => s.grade.properties["--as"].conflicts.push("--csv")],
  ["setting PORT is gone", (s) => delete s.settings.PORT],
  ['PORT can no longer be "65535"', (s) => s.settings.PORT.enum.pop()],
  ['PORT no longer defaults to "3000"', (s) => (s.settings.PORT.default = "30")],
  ["PORT now needs OTHER", (s) => s.settings.PORT.needs.push("OTHER")],
  ["route GET /api/v1/courses is gone", (s) => delete s.paths["/api/v1/courses"]],
  ["query format is now required", (s) => (s.gradebook.parameters[0].required = true)],
  ['format can no longer be "csv"', (s) => s.gradebook.parameters[0].schema.enum.shift()],
  ["text/csv is gone", (s) => delete s.gradebook.responses[200].content["text/csv"]],
  ["sign-in can no longer be", (s) => delete s.paths["/api/health"].get.security],
  ["note is now required", (s) => s.NewSubmission.required.push("note")],
  [
    "rows is narrowed by maxItems 5",
    (s) => (s.NewSubmission.properties.answer.anyOf[1].properties.rows.maxItems = 5),
  ],
  ["witness is gone", (s) => delete s.Submission.properties.feedback.properties.witness],
  ["id may now be missing", (s) => s.Submission.required.shift()],
  ["outOf may now be null", (s) => (s.Submission.properties.outOf.type = ["number", "null"])],
])("a planted break is named: %s", (message, plant) => {
  expect(breaksAfter(plant)).toContainEqual(expect.stringContaining(message));
});

const DECLARATIONS = `
  export {};
  interface Options { budget?: number; dialect?: "a" | "b"; warn?: (remark: { line: number }) => void }
  export declare function read(text: string | Uint8Array, options?: Options): { states: string[] };`;

function surfaceOf(declarations) {
  const folder = mkdtempSync(path.join(tmpdir(), "statecraft-surface-"));
  writeFileSync(path.join(folder, "index.d.ts"), declarations);
  const library = describeLibrary(path.join(folder, "index.d.ts"), ["read"]);
  rmSync(folder, { recursive: true });
  return { ...released, library };
}

const declared = surfaceOf(DECLARATIONS);

test.each([
  ["Options", "Settings", undefined],
  ['"b"', '"b" | "c"; more?: string', undefined],
  ["states: string[]", "states: string[]; start: string", undefined],
  ["budget?", "steps?", "export read > argument 2 > budget is gone"],
  ["budget?", "budget", "export read > argument 2 > budget is now required"],
  ["options?", "options", "export read > argument 2 is now required"],
  [" | Uint8Array", "", "export read > argument 1 can no longer be Uint8Array"],
  ["line:", "line?:", "warn > argument 1 > line may now be missing"],
  ["string[]", "readonly string[]", "export read > result > states is now read-only"],
])("in the library's types, %s becomes %s", (from, to, message) => {
  const breaks = surfaceBreaks(declared, surfaceOf(DECLARATIONS.replaceAll(from, to)));
  if (message) expect(breaks).toContainEqual(expect.stringContaining(message));
  else expect(breaks).toEqual([]);
});
