import fc from "fast-check";
import { expect, it } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { isomorphic } from "@/lib/automata/isomorphism";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { fromRegex } from "@/lib/automata/regex/from-regex";
import { restrict } from "@/lib/automata/shape";
import { gradeAnswer } from "@/lib/exercises/grade";
import { constructKind } from "@/lib/exercises/kinds/construct/kind";
import { bruteLanguage } from "@/tests/support/brute-force";
import { seeded } from "@/tests/support/random-machines";

const CONSTRUCTIONS = ["thompson", "sipser", "linz"];
const specOf = (regex, rules) =>
  constructKind.specSchema.parse({
    preset: "from-regex",
    alphabet: ["a", "b"],
    given: [{ regex }],
    rules,
  });
const contextOf = (book?) => ({ budget: new Budget(), notation: { ...DEFAULT_NOTATION, book } });
const solved = (regex, rules, book?) =>
  constructKind.solve(specOf(regex, rules), contextOf(book)).answer.machine;
const marked = (regex, construction, machine, book?) =>
  gradeAnswer({
    kind: "construct",
    spec: specOf(regex, { construction }),
    answer: { machine },
    notation: contextOf(book).notation,
  }).mark;

/** States are single characters, `0a1` is a move, and `_` reads nothing. */
function nfa(start: string, accept: string, moves: string) {
  const transitions = moves
    .split(" ")
    .map(([from, symbol, to]) => [from, symbol.replace("_", ""), to]);
  const states = [...new Set(transitions.flatMap(([from, , to]) => [from, to]))];
  return { alphabet: ["a", "b"], states, start: [start], accept: [...accept], transitions };
}

const SIPSER = "s_u u_0 u_4 0a1 1_2 2b3 4a5 3_u 5_u";

const { regex } = fc.letrec((tie) => ({
  regex: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("a", "b", "a", "b", "ε", "∅", "Σ"),
    fc
      .tuple(tie("regex"), fc.constantFrom("+", ""), tie("regex"))
      .map((parts) => `(${parts.join("")})`),
    fc
      .tuple(tie("regex"), fc.constantFrom("*", "*", "^+", "^2"))
      .map(([body, sign]) => `(${body})${sign}`),
  ),
}));

it("gives the expression's language, and full marks only with every move", () => {
  const property = fc.property(
    regex,
    fc.constantFrom(...CONSTRUCTIONS),
    fc.nat(),
    (text, construction, pick) => {
      const machine = solved(text, { construction });
      expect(bruteLanguage(machine, 3)).toEqual(
        bruteLanguage(fromRegex(text, { alphabet: ["a", "b"] }), 3),
      );
      expect(
        marked(text, construction, { ...machine, states: machine.states.toReversed() }).score,
      ).toBe(1);
      const spare = marked(text, construction, { ...machine, states: [...machine.states, "x"] });
      expect(spare).toMatchObject({
        correct: false,
        feedback: {
          diagnosis: expect.arrayContaining([expect.objectContaining({ code: "spare-states" })]),
        },
      });
      if (machine.transitions.length === 0) return;
      const transitions = machine.transitions.toSpliced(pick % machine.transitions.length, 1);
      expect(marked(text, construction, { ...machine, transitions }).correct).toBe(false);
    },
  );
  fc.assert(property, seeded(25));
});

it("says only true things about a departure", () => {
  const seen = new Set<string>();
  const books = fc.constantFrom(...CONSTRUCTIONS);
  const property = fc.property(regex, books, books, (text, asked, other) => {
    const right = solved(text, { construction: asked });
    const symbolMoves = right.transitions.filter(([, symbol]) => symbol === "a");
    const answers = [
      solved(text, { construction: other }),
      { ...right, states: [...right.states, "x"] },
      { ...right, accept: [] },
      { ...right, transitions: right.transitions.filter((move) => !symbolMoves.includes(move)) },
    ];
    for (const machine of answers) {
      const hasAll = (states: string[]) =>
        isomorphic({ ...restrict(machine, states), accept: [] }, { ...right, accept: [] });
      for (const { code, message, states = [] } of marked(text, asked, machine).feedback
        .diagnosis ?? []) {
        const claims = {
          "other-construction": () =>
            marked(text, /follows (\w+)/.exec(message)[1].toLowerCase(), machine).correct,
          "spare-states": () =>
            machine === answers[0] || hasAll(machine.states.filter((q) => !states.includes(q))),
          "construction-marks": () => hasAll(machine.states) && !isomorphic(machine, right),
          "part-not-built": () =>
            machine === answers[3] ? message.includes("is `a` as") : !hasAll(machine.states),
        };
        if (!(code in claims)) continue;
        expect(claims[code](), message).toBe(true);
        seen.add(code);
      }
    }
  });
  fc.assert(property, seeded(12));
  expect(seen.size).toBe(4);
});

it.each([
  ["sipser", "(ab+a)*", nfa("s", "s35", SIPSER)],
  ["sipser", "a+b+a", nfa("s", "135", "s_0 s_t t_2 t_4 0a1 2b3 4a5")],
  ["sipser", "a+b+a", nfa("s", "135", "s_0 s_2 s_4 0a1 2b3 4a5")],
  ["thompson", "a*b", nfa("s", "3", "s_0 0a1 1_0 1_f s_f f_2 2b3")],
  ["thompson", "a*bb", nfa("s", "4", "s_0 0a1 1_0 1_f s_f fb3 3b4")],
  ["linz", "a*b", nfa("S", "F", "S_s s_0 0a1 1_f s_f f_s f_2 2b3 3_F")],
])(
  "takes %s for %s as drawn by hand (%#), and names it where another is asked for",
  (construction, text, machine) => {
    for (const asked of [construction, "any"]) expect(marked(text, asked, machine).score).toBe(1);
    const other = marked(text, construction === "sipser" ? "thompson" : "sipser", machine);
    expect([other.correct, other.feedback.diagnosis[0].code]).toEqual([
      false,
      "other-construction",
    ]);
  },
);

it("points to the innermost part that departs, and scores by the parts", () => {
  const shortcut = marked("(ab+a)*", "sipser", nfa("s", "s35", SIPSER.replace("3_u", "3_s")));
  expect(shortcut.feedback.diagnosis).toMatchObject([
    { message: expect.stringContaining("No piece of your NFA is `(ab+a)*`") },
  ]);
  expect(shortcut.feedback.diagnosis[0].states.toSorted().join("")).toBe("012345u");
  const small = marked("(ab+a)*", "sipser", nfa("s", "s", "sas sa1 1bs"));
  expect([small.score, shortcut.score]).toEqual([0.4, expect.closeTo(0.73, 1)]);
  const unmarked = marked("(ab+a)*", "sipser", nfa("s", "35", SIPSER));
  expect(unmarked.feedback.diagnosis.at(-1).code).toBe("construction-marks");
  expect(marked("(ab+a)*", "sipser", nfa("s", "1", "sa1 1a1 1bs")).score).toBeLessThanOrEqual(
    small.score,
  );
});

it("lets the course's book choose the solution and the page, but not the mark", () => {
  const machine = nfa("s", "s35", SIPSER);
  for (const rules of [{}, { construction: "any" }]) {
    expect(isomorphic(solved("(ab+a)*", rules, "sipser"), machine)).toBe(true);
  }
  expect(solved("(ab+a)*", { thompson: true }, "sipser").accept).toHaveLength(1);
  const view = constructKind.view(
    specOf("a^+", { construction: "any" }),
    contextOf("sipser").notation,
  );
  expect(view.instructions.join(" ")).toMatch(/Follow Sipser's.*Read the expression as `aa\*`/);
  expect(marked("(ab+a)*", "any", machine, "linz").score).toBe(1);
});
