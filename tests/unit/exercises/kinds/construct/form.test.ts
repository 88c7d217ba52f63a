import { describe, expect, it } from "vitest";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { readAnswer } from "@/lib/exercises/read-answer";
import { textbookMachine } from "@/tests/support/cases";
import { chain, renamed } from "@/tests/support/families";
import { codes, construct, defectsOf, drawn, markOf } from "./helpers";

const convert = { preset: "convert", given: [{ machine: textbookMachine("ends-with-01") }] };
const asRegex = { preset: "describe", answer: "regex", key: { regex: "(0+1)*01" } };
const right = textbookMachine("ends-with-01-dfa");
const read = (answer: unknown) =>
  readAnswer(construct, construct.view(convert, DEFAULT_NOTATION), answer, DEFAULT_NOTATION);

describe("a bad answer", () => {
  it("gets every defect at once, by state and symbol", () => {
    const bad = drawn("", "q", "p0p p0q q_p q2q");
    const machine = { ...bad, states: [...bad.states, "r\0"] };
    expect(defectsOf(convert, { machine })).toMatchObject([
      { code: "bad-text", message: expect.stringContaining("`r␀`") },
      { code: "bad-name" },
      { code: "no-start" },
      { code: "foreign-symbol", state: "q", symbol: "2" },
      { code: "two-moves", state: "p", symbol: "0" },
      { code: "epsilon-move", state: "q", symbol: "" },
    ]);
  });

  it.each([
    [undefined, "The answer is missing."],
    ["q0", "The answer must be a set of named fields."],
    [{}, 'The answer needs the field "machine" or "regex".'],
    [{ regex: 5 }, '"regex" must be text.'],
    [{ machine: { ...right, start: "B" } }, '"machine.start" must be a list.'],
    [{ machine: { ...right, accept: undefined } }, '"machine.accept" is missing.'],
    [
      { machine: { ...right, transitions: [["B", 0, "E"]] } },
      '"machine.transitions[0][1]" must be text.',
    ],
  ])("is told in words what is wrong with the shape of %j", (answer, message) => {
    expect(defectsOf(convert, answer)).toEqual([{ code: "bad-shape", message }]);
  });

  it.each([{ note: "\0" }, { "\ud800": 1 }, { deep: [[{ x: "a\udc00" }]] }])(
    "is refused for unstorable text anywhere",
    (extra) => {
      expect(codes(defectsOf(convert, { machine: right, ...extra }))).toEqual(["bad-text"]);
    },
  );

  it.each(
    [
      [convert, { machine: chain(2000, "0") }, "limit of 2,000 states"],
      [
        convert,
        {
          machine: {
            ...right,
            alphabet: Array.from({ length: 257 }, (_, i) => String.fromCharCode(256 + i)),
          },
        },
        "limit of 256 symbols",
      ],
      [convert, { machine: right, unreadText: "é".repeat(600_000) }, "limit of 1 MB"],
      [convert, JSON.parse("[".repeat(100_000) + "]".repeat(100_000)), "nested too deeply"],
      [asRegex, { regex: "0".repeat(10_001) }, "limit of 10,000 characters"],
      [asRegex, { regex: `${"(".repeat(201)}0${")".repeat(201)}` }, "limit of 200 levels"],
      [asRegex, { regex: "((0^999)^999)^999" }, "limit of 100,000"],
    ].map(([spec, answer, limit]) => ({ spec, answer: () => answer, limit })),
  )("is refused by name: $limit", ({ spec, answer, limit }) => {
    expect(defectsOf(spec, answer())).toMatchObject([{ message: expect.stringContaining(limit) }]);
  });

  it("gets a bounded list, in which no sort of defect is lost", () => {
    const machine = chain(500, "x");
    const found = codes(defectsOf({ ...convert, rules: { maxStates: 3 } }, { machine }));
    expect(found).toHaveLength(102);
    expect(found.slice(-2)).toEqual(["too-many-states", "more-defects"]);
  });
});

describe("a good answer", () => {
  it("may have any alphabet of its own, repeats and an unknown layout", () => {
    const transitions = [...right.transitions, right.transitions[0]];
    const machine = { ...right, alphabet: undefined, transitions, layout: { B: [1, 2] } };
    expect(read({ machine })).toEqual({ ok: true, answer: { machine: right } });
    expect(markOf(convert, { machine: { ...right, alphabet: ["1", "x"] } }).score).toBe(1);
  });

  it("may have odd names, astral symbols and unreachable states", () => {
    const spec = { preset: "describe", key: { regex: "😀😀*" } };
    const [p, q] = ["__proto__", "1,`2"];
    const transitions = [[p, "😀", q]];
    const machine = { states: [p, q, "u"], start: [p], accept: [q], transitions };
    expect(markOf(spec, { machine }).feedback.repair![0]!.message).toContain("`1,ˋ2`");
    transitions.push([q, "😀", q]);
    expect(markOf(spec, { machine }).score).toBe(1);
  });

  it("meets a state cap with its dead state or without", () => {
    const spec = { preset: "describe", key: { regex: "01" }, rules: { maxStates: 3 } };
    const count = (moves: string) => codes(defectsOf(spec, { machine: drawn("p", "r", moves) }));
    expect(count("p0q q1r")).toEqual([]);
    expect(count("p0q q1r p1d q0d r0d r1d d0d d1d")).toEqual([]);
    expect(count("p0q q1r p1d q0e")).toEqual(["too-many-states"]);
    expect(JSON.stringify(construct.view(spec, DEFAULT_NOTATION))).toContain("One dead state");
  });
});

describe("handing back the given", () => {
  const slip = textbookMachine("ends-with-01-dfa-one-slip");
  const repair = { preset: "repair", given: [{ machine: slip }], key: { machine: right } };

  it("is invalid, even renamed or with a spare state", () => {
    const padded = { ...slip, states: [...slip.states, "spare"] };
    for (const machine of [slip, renamed(slip), renamed(padded)]) {
      expect(codes(defectsOf(repair, { machine }))).toEqual(["given"]);
    }
    expect(construct.blank(construct.view(repair, DEFAULT_NOTATION))).toEqual({ machine: slip });
  });

  it("is invalid for a regex, which the view shows in the course's notation", () => {
    const given = [{ regex: "(0+ε)1^+" }];
    const spec = { preset: "operation", operation: "reversal", answer: "regex", given };
    const posix = { dialect: "posix", emptyWord: "λ", setBrackets: "{}" } as const;
    expect(construct.view(spec, posix)).toMatchObject({ given: [{ regex: "(0|λ)1+" }] });
    expect(codes(defectsOf(spec, { regex: "((0|ε)) 1+" }, posix))).toEqual(["given"]);
    expect(defectsOf(spec, { regex: "1+0?" }, posix)).toEqual([]);
  });
});
