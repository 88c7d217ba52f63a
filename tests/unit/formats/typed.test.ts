import fc from "fast-check";
import { expect, test } from "vitest";
import { shortestWords } from "@/lib/context-free/comparison/words";
import { inJflapTerms, writeJflapPda } from "@/lib/formats/jflap/write-pda";
import { writeGrammar, writePda } from "@/lib/formats/typed/write-context-free";
import {
  accepts,
  compare,
  MachineError,
  readLanguage,
  readMachine,
  toCnf,
  toGrammar,
  toPda,
} from "@/lib/index";
import { anyGrammar, anyPda, grammar } from "@/tests/support/context-free";

const wordsOf = (language) => shortestWords(language, 99, { atMost: 4 }).words;
const productions = (...rules) =>
  `<structure><type>grammar</type>${rules
    .map(
      ([left, right]) => `\n<production><left>${left}</left><right>${right}</right></production>`,
    )
    .join("")}</structure>`;
const oneMove = (fields, state = "<initial/><final/>") =>
  `<structure><type>pda</type><state id="0">${state}</state>
   <transition><from>0</from><to>0</to>${fields}</transition></structure>`;

function read(text, options = {}) {
  const warnings = [];
  const language = readLanguage(text, {
    ...options,
    onWarning: ({ message }) => warnings.push(message),
  });
  return { language, warnings: warnings.join(" ") };
}

test("a grammar keeps its language in every format", () => {
  const property = fc.property(
    anyGrammar,
    fc.constantFrom("json", "jff", "text"),
    (given, format) => {
      expect(wordsOf(readLanguage(writeGrammar(given, format)))).toEqual(wordsOf(given));
    },
  );
  fc.assert(property, { seed: 18, numRuns: 60 });
  const cnf = toCnf(grammar("S -> (S)S | \\| | \\λ | ε"));
  expect(compare(readLanguage(writeGrammar(cnf, "jff")), cnf)).toEqual({ equal: true });
  expect(() => writeGrammar(grammar("S -> \\A"), "jff")).toThrow(/terminal "A"/);
});

test("a pushdown automaton keeps its language in JFLAP, whatever its conventions", () => {
  const property = fc.property(anyPda, (pda) => {
    expect(wordsOf(readLanguage(writeJflapPda(inJflapTerms(pda))))).toEqual(wordsOf(pda));
  });
  fc.assert(property, { seed: 18, numRuns: 80 });
});

test("a pushdown automaton's text reads back, and is not taken for a Turing machine", async () => {
  const usesItsStack = ({ stackStart, transitions }) =>
    transitions.length > 0 &&
    (stackStart.length > 0 || transitions.some(({ pop }) => pop.length === 0));
  const property = fc.asyncProperty(anyPda.filter(usesItsStack), async (pda) => {
    expect(wordsOf(readLanguage(await writePda(pda, "text")))).toEqual(wordsOf(pda));
  });
  await fc.assert(property, { seed: 18, numRuns: 40 });
  const text = "start: p\np -> p: (, ε -> L | ), L -> ε";
  expect(read(text).language).toMatchObject({ type: "pda", acceptBy: "state" });
  expect(read(text, { acceptBy: "empty" }).language.acceptBy).toBe("empty");
  expect(read(`${text}\naccept by: both`, { acceptBy: "empty" }).warnings).toMatch(/is read so/);
});

test.each([
  ["pda", "start: A\nA -> A: a, ε -> X\nA -> B: b, X -> ε"],
  ["turing", "alphabet: 1\nstart: A\nA -> B: _ -> 1, R\nB -> A: _ -> 1, L"],
])("a %s whose states are capitals is not taken for a grammar", (type, text) => {
  expect(readLanguage(text).type).toBe(type);
});

test.each([
  ["alphabet: {0, 1}\naccept: {y}", { alphabet: ["0", "1"], accept: ["y"] }, /^$/],
  ["alphabet: 0\naccept: { y, p }\nreject: {}", { accept: ["y", "p"], reject: [] }, /^$/],
  ["alphabet: { }\naccept: {z}\ny -> {z}: _ -> L", { alphabet: ["{", "}"], accept: ["{z}"] }, /^$/],
  ["alphabet: 0\naccept: y.", { accept: ["y."] }, /"y." is on no arrow/],
])("a machine's text has the lines %j", (lines, machine, warning) => {
  const { language, warnings } = read(`start: p\np -> y: _ -> R\n${lines}`);
  expect(language).toMatchObject(machine);
  expect(warnings).toMatch(warning);
});

test("JSON reads back whole, and pictures follow the first stack's book", async () => {
  const pda = {
    ...toPda(grammar("S -> <S> | ε")),
    layout: { states: [{ name: "loop", x: 1, y: 2 }] },
  };
  expect(readLanguage(await writePda(pda, "json"))).toEqual(pda);
  expect(await writePda(pda, "svg")).toContain("ε, S; &lt; S &gt;");
  expect(await writePda({ ...pda, stackStart: ["Z0"] }, "dot")).toContain("ε, S/< S >");
  expect(await writePda({ ...pda, stackStart: [] }, "tikz")).toContain("\\rightarrow");
});

test.each([
  [productions(["S", "aS | λ"]), {}, ["", "a", "aa"], /is read as "aS" or the empty word/],
  [productions(["S", "|λ"]), { alphabet: "|λ" }, ["|λ"], /^$/],
  [productions(["A", "a"], ["S", "b"]), {}, ["a"], /The start is A, not S/],
  [
    oneMove("<read>ab</read><pop>λ</pop><push/>"),
    {},
    ["", "ab", "abab"],
    /pop "λ" is read as nothing/,
  ],
  [oneMove("<read>a</read><pop>z</pop>"), {}, [""], /pops "z", which is never on the stack/],
  [oneMove("<read>a</read><pop>Z</pop>"), { acceptBy: "empty" }, ["a"], /^$/],
  [JSON.stringify({ answer: { grammar: grammar("S -> a") } }), {}, ["a"], /^$/],
])("file %# is read as people mean it", (text, options, words, warning) => {
  const { language, warnings } = read(text, options);
  expect([wordsOf(language).slice(0, 3), warnings]).toEqual([
    words,
    expect.stringMatching(warning),
  ]);
});

test.each([
  [productions(["S", "aSb"], ["aS", "b"]), /^Line 3: The left side "aS" is not one variable/],
  [productions(), /no rules/],
  [JSON.stringify({ ...grammar("S -> a"), type: "cfg" }), /needs "type": "grammar"/],
  [JSON.stringify({ ...toPda(grammar("S -> a")), type: undefined }), /needs "type": "pda"/],
  ['{"type":"Turing","leftEdge":"none","transitions":[]}', /needs "type": "turing"/],
  [oneMove("<read/>", ""), /no start state/],
  [oneMove("<pop>A</pop><pop>B</pop>"), /more than one <pop>/],
  ["My grammar\nS -> a\n", /^Line 1: "My grammar" is not a rule/],
  [
    '{"type":"grammar","alphabet":[],"variables":["S"],"start":"S","rules":[\n["S",["a"]]]}',
    /^Line 2: Rule 1 has "a"/,
  ],
])("file %# is refused", (text, message) => {
  expect(() => readLanguage(text)).toThrow(message);
});

test("finite automata are read as before, and readMachine takes nothing else", () => {
  const table = "   0  1\nA → A  B\n*B  A  B\n";
  expect(readLanguage(table)).toEqual(readMachine(table));
  const labelled = { ...readMachine(table), type: "dfa" };
  expect(accepts(labelled, "01")).toBe(true);
  expect(compare(toGrammar(labelled), labelled)).toEqual({ equal: true });
  expect(() => readMachine(JSON.stringify(toPda(labelled)))).toThrow(/type pda/);
  expect(() => readMachine("S -> aSb | ε")).toThrow(/grammar/);
});

test("the library checks what it is given", () => {
  const given = grammar("S -> a");
  expect(() => accepts({ ...given, start: "T" }, "a")).toThrow(MachineError);
  expect(() => compare(given, given, { upTo: -1 })).toThrow(TypeError);
  expect(() => readLanguage("S -> a", { acceptBy: "final" })).toThrow(TypeError);
});
