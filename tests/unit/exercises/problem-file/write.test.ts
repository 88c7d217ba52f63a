import fc from "fast-check";
import { expect, test } from "vitest";
import { loadProblemFolder } from "@/lib/exercises/problem-file/folder";
import { readProblem } from "@/lib/exercises/problem-file/read";
import { writeProblem } from "@/lib/exercises/problem-file/write";
import { kindNamed } from "@/lib/exercises/registry";

const readBack = (problem) => readProblem(new TextEncoder().encode(writeProblem(problem)));

const construct = (spec, header = {}) => ({
  title: "A title",
  statement: "A statement.",
  kind: "construct",
  ...header,
  spec: kindNamed("construct").specSchema.parse(spec),
});

test("every built-in problem reads back as it was", async () => {
  for (const { slug, file, ...problem } of await loadProblemFolder("problems")) {
    const copy = { ...problem, copyOf: slug };
    expect(readBack(copy), file).toEqual({ ok: true, problem: copy });
    expect(writeProblem(copy), file).toMatch(/^format: 1\ntitle: .*\nkind: [a-z-]+\n/);
  }
});

test("a file is as short as one written by hand", () => {
  const machine = {
    alphabet: ["0", "1"],
    states: ["p", "q"],
    start: ["p"],
    accept: ["q"],
    transitions: [
      ["p", "0", "q"],
      ["q", "1", "q"],
    ],
  };
  const spec = {
    preset: "describe",
    key: { machine },
    examples: { accept: ["011"], reject: [""] },
  };
  expect(writeProblem(construct(spec))).toMatchInlineSnapshot(`
    "format: 1
    title: A title
    kind: construct
    statement: A statement.
    preset: describe
    answer: dfa
    key:
      table: |2
         δ  0  1
        →p  q  ∅
        *q  ∅  q
    examples:
      accept: ["011"]
      reject: [""]
    "
  `);
});

test("awkward names, texts and layouts read back as they were", () => {
  const piece = fc.constantFrom(
    ...[
      "__proto__",
      "1,2",
      "011",
      "no",
      "~",
      "a: b",
      "#",
      "'",
      '"',
      "\\",
      "*",
      "{",
      "- ",
      "∅",
      "ε",
    ],
    ...["𝔸", "\u00a0", "\u2028", "\ufeff", " ", "table: |", "```", "machine", "x"],
  );
  const text = (...more) =>
    fc.array(fc.oneof(piece, ...more), { minLength: 1, maxLength: 6 }).map((all) => all.join(""));
  const prose = text(fc.constantFrom("\n", "\n  ", "\t")).map((words) => `a${words}z`);
  const names = fc.uniqueArray(text(), { minLength: 2, maxLength: 2 });
  const symbol = fc.constantFrom("0", " ", ",", "ε", "*", "𝔸", "#", "-");
  const property = fc.property(prose, names, symbol, fc.boolean(), (words, states, on, drawn) => {
    const [p, q] = states;
    const layout = { states: states.map((name, i) => ({ name, x: -0.25 - i, y: 1e-7 })) };
    const transitions = [
      [p, on, q],
      [q, "", p],
    ];
    const machine = { alphabet: [on], states, start: [p], accept: [q], transitions };
    const given = [{ machine: drawn ? { ...machine, layout } : machine }];
    const problem = construct({ preset: "convert", given }, { title: words, statement: words });
    expect(readBack(problem)).toEqual({ ok: true, problem });
  });
  fc.assert(property, { seed: 6, numRuns: 150 });
});
