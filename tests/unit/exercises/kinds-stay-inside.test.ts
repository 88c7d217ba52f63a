import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { KIND_NAMES } from "@/lib/exercises/registry";

const LISTS = [
  "lib/exercises/registry.ts",
  "lib/ui/kinds/with-kind.tsx",
  "lib/ui/kinds/kind-forms.ts",
];

/** The command line takes a bare key, which it treats as a problem of the kind that fits it. */
const COMMAND_LINE = [
  "lib/cli/conversion.ts",
  "lib/cli/hand-ins/context-free-score.ts",
  "lib/cli/hand-ins/key.ts",
  "lib/cli/hand-ins/turing-key.ts",
];

const NAME = `(?:${KIND_NAMES.join("|")})`;
const QUOTED = `["'\`]${NAME}["'\`]`;

/** Names such as "words" and "closure" mean other things too, so those count only beside "kind". */
const NAMINGS = [
  `kinds/${NAME}/`,
  `["'\`](?:construct|${KIND_NAMES.filter((name) => name.includes("-")).join("|")})["'\`]`,
  `[kK]ind\\w*\\)?\\s*(?:[!=]==?|:|=|\\()\\s*\\[?${QUOTED}`,
  `${QUOTED}\\s*[!=]==?\\s*[\\w.?]*[kK]ind`,
  `${QUOTED}[^\\n]*\\.(?:includes|has)\\([\\w.?]*[kK]ind`,
  `switch \\([\\w.?]*[kK]ind\\) \\{[^}]*case ${QUOTED}`,
  `Record<KindName\\b`,
].map((pattern) => new RegExp(pattern));

const namingsIn = (text) => NAMINGS.flatMap((pattern) => pattern.exec(text) ?? []);

test.each([
  'if (kind !== "written") return;',
  'question.kind === "claims"',
  '"words" === problem.kind',
  'kindNamed("trace")',
  '{ kind: "closure" }',
  '["words", "claims"].includes(item.kind)',
  'switch (kind) { case "pumping":',
  'name === "lower-bound"',
  'import { x } from "../kinds/words/spec";',
])("%s names a kind", (code) => {
  expect(namingsIn(code)).not.toEqual([]);
});

test("no code outside a kind names one, apart from the lists", () => {
  const files = ["app", "lib"]
    .flatMap((top) => readdirSync(top, { recursive: true }).map((file) => `${top}/${file}`))
    .filter((file) => /\.tsx?$/.test(file) && !file.startsWith("lib/server/generated/"))
    .filter((file) => !new RegExp(`^lib/(exercises|ui)/kinds/${NAME}/`).test(file))
    .filter((file) => ![...LISTS, ...COMMAND_LINE].includes(file));
  expect(files.length).toBeGreaterThan(100);
  const found = files.flatMap((file) =>
    namingsIn(readFileSync(file, "utf8")).map((naming) => `${file}: ${naming}`),
  );
  expect(found).toEqual([]);
});

test.each(COMMAND_LINE)("%s still needs its exemption", (file) => {
  expect(namingsIn(readFileSync(file, "utf8"))).not.toEqual([]);
});

test.each(["lib/exercises/kinds", "lib/ui/kinds"])("%s has a folder for each kind", (path) => {
  const folders = readdirSync(path, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name).toSorted()).toEqual(KIND_NAMES.toSorted());
});
