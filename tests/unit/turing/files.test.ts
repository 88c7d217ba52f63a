import fc from "fast-check";
import { expect, test } from "vitest";
import { withPositions } from "@/lib/drawing/placement";
import { TURING } from "@/lib/drawing/turing-sort";
import { readTuringText, writeTuringText } from "@/lib/formats/turing/text";
import { writeTuring } from "@/lib/formats/turing/write";
import { accepts, compare, fromRegex, LimitError, readLanguage, toGrammar } from "@/lib/index";
import { moveKey, type TuringMachine } from "@/lib/turing/machine";
import { wordsUpTo } from "@/lib/turing/test-words";
import { ANBN, ANBN_TEXT, anyTuring, bruteRun, turing } from "@/tests/support/turing";

const read = (text: string, options?) => readLanguage(text, options) as TuringMachine;
const jff = (moves: string, more = "", state = "state") =>
  `<structure><type>turing</type><automaton><${state} id="0" name="p"><tag>M</tag><initial/></${state}>
  <state id="1" name="y"><final/></state>${moves}${more}</automaton></structure>`;
const move = (reads: string, write: string, to = 1, way = "R") =>
  `<transition><from>0</from><to>${to}</to><read>${reads}</read><write>${write}</write><move>${way}</move></transition>`;
const content = ({ layout, states, transitions, ...rest }: TuringMachine) => ({
  ...rest,
  states: states.toSorted(),
  transitions: transitions.map(moveKey).sort(),
});

test.each([1, 3])("a machine with %i tapes comes back from JSON, text and JFLAP", async (tapes) => {
  for (const sample of fc.sample(anyTuring(tapes), { seed: 4, numRuns: 5 })) {
    const machine = withPositions<TuringMachine>({ ...sample, leftEdge: "none" }, TURING);
    for (const format of ["json", "text", "jff"] as const) {
      expect(content(read(await writeTuring(machine, format)))).toEqual(content(machine));
    }
  }
});

test("odd names and lone states come back from text", () => {
  const states = ["a b", 'q"', "x:y", "#", "p->q", "start", "lone"];
  const transitions = states
    .slice(0, -1)
    .map((from) => ({ ...ANBN.transitions[0]!, from, to: "a b" }));
  const machine = { ...ANBN, alphabet: [",", " "], states, start: ["#"], accept: [], transitions };
  expect(content(readTuringText(writeTuringText(machine)))).toEqual(content(machine));
});

test("a machine that uses its left edge and long symbols does the same on JFLAP's tape", async () => {
  const samples = fc.sample(anyTuring(1, ["", "a", "b", "x1"]), { seed: 5, numRuns: 25 });
  for (const sample of samples) {
    const machine = withPositions<TuringMachine>({ ...sample, leftEdge: "stay" }, TURING);
    const inJflap = read((await writeTuring(machine, "jff")).replace(/<!--(Left|Rej).*?-->/g, ""));
    expect(inJflap.leftEdge).toBe("none");
    for (const word of wordsUpTo(["a", "b"], 3)) {
      const { end } = bruteRun(machine, word, 50);
      if (end) expect(bruteRun(inJflap, word, 110).end === "accept").toBe(end === "accept");
    }
  }
});

test("JFLAP's wildcards are spelled out over the alphabet", () => {
  const machine = read(jff(move("!b", "~", 1) + move("b", "~", 0)), { alphabet: "abc" });
  expect(machine.transitions.map(({ read, write }) => [...read, ...write].join())).toEqual([
    ",",
    "a,a",
    "c,c",
    "b,b",
  ]);
});

test("an empty block is a state", () => {
  expect(accepts(read(jff(move("a", ""), "<M/>", "block")), "a")).toBe(true);
});

test.each([
  [jff("", '<M><block id="0"/></M>', "block"), /"p" is a building block/],
  [jff(move("a,b}w", "w")), /variable/],
  [jff(move("~", "~") + move("a", "b")), /more than one move on "a"/],
  [jff(move("a", "a", 1, "U")), /not L, R or S/],
  [
    '{"type":"turing","states":["p"],"start":["p"],"accept":[],"transitions":[{"from":"p"}]}',
    /Transition 1 needs "read"/,
  ],
  ["alphabet: a\nstart: p\np -> q: a -> b", /Line 3: "b" is not a direction/],
])("a bad file is refused by name: %#", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("the library compares a Turing machine with any language, and says how far", () => {
  expect(compare(ANBN, readLanguage("S -> aSb | ε"), { upTo: 8 })).toEqual({
    equal: true,
    upTo: 8,
  });
  expect(compare(fromRegex("a*b*"), ANBN, { upTo: 8 })).toEqual({
    equal: false,
    witness: "a",
    acceptedBy: "left",
  });
  const table = Array.from({ length: 10 }, (_, n) => "a".repeat(n) + "b".repeat(n) || "ε");
  expect(compare(ANBN, fromRegex(table.join("+")))).toMatchObject({
    witness: "a".repeat(10) + "b".repeat(10),
  });
  expect(() => toGrammar(ANBN)).toThrow(/need not be context-free/);
});

test("a run that never ends has no verdict, and its word is not in the language", () => {
  const looping = turing(`alphabet: a b; ${ANBN_TEXT}; q0 -> q0: b -> S`);
  expect(() => accepts(looping, "b")).toThrow(LimitError);
  expect(compare(looping, ANBN, { upTo: 6 }).equal).toBe(true);
});
