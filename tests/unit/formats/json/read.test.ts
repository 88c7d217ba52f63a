import { describe, expect, test } from "vitest";
import { readContent } from "@/lib/formats/read";
import { bruteLanguage } from "@/tests/support/brute-force";
import { automatarium, fsmDesigner, SAMPLES } from "../samples";
import { errorsOf, machineOf, warningsOf } from "../support";

const wordsOf = (text: string, options = {}) =>
  bruteLanguage(machineOf(readContent(text, options)), 2);

describe("machine JSON", () => {
  test.each([
    ['"q"]]', '"r"]]', /^Line 4: .*"r"/],
    ['"start": ["p"]', '"start": []', /^Line 3: .*no start state/],
    ['"accept": ["q"]', '"accept": "q"', /^Line 3: .*must be a list/],
    ['["p", "q"]', '["p", "q", "q"]', /^Line 2: More than one state/],
    ['"q"]]', '"q"],]', /^Line 4: The JSON is broken.*no comma/],
    ['"start"', "“start”", /^Line 3: .*plain double quotes/],
    ['"accept"', '"start"', /^Line 3: The field "start" is given twice/],
  ])("with %s made %s, gives the line and the cause", (good, bad, expected) => {
    expect(errorsOf(readContent(SAMPLES.json.replace(good, bad)))).toMatch(expected);
  });

  test("an editor may open it without a start state", () => {
    const text = SAMPLES.json.replace('"start": ["p"]', '"start": []');
    expect(machineOf(readContent(text, { unfinished: true })).start).toEqual([]);
  });

  test("may be wrapped as an answer is", () => {
    expect(wordsOf(`{"answer": {"machine": ${SAMPLES.json}}}`)).toEqual(["é"]);
    expect(readContent('{"regex": "a*"}')).toMatchObject({ format: "json", regex: "a*" });
  });

  test("deep nesting is refused", () => {
    const text = `{"states":${"[".repeat(50_000)}${"]".repeat(50_000)}}`;
    expect(errorsOf(readContent(text))).toMatch(/nested too deeply/);
  });
});

describe("Automatarium", () => {
  test.each([
    ["ab", ["a", "b"]],
    ["", [""]],
    ["x[0-2]", ["0", "1", "2", "x"]],
    ["[y-B]", ["A", "B", "y", "z"]],
    ["!", ["!"]],
    ["!a", ["1", "b", "c"]],
    ["!(a&1)", ["b", "c"]],
    ["![a-b]", ["1", "c"]],
    ["a,b", ["a", "b"]],
    ["λ", [""]],
  ])("the label %j is a set", (label, words) => {
    expect(wordsOf(automatarium([label]), { alphabet: [..."abc1"] })).toEqual(words);
  });

  test("with no alphabet, an exclusion ranges over what the labels name", () => {
    expect(wordsOf(automatarium(["!a", "![a-c]"]))).toEqual(["b", "c"]);
    expect(warningsOf(readContent(automatarium(["!a"])))).toMatch(/needs the alphabet/);
  });

  test("keeps names and positions", () => {
    expect(machineOf(readContent(automatarium([]))).layout.states).toEqual([
      { name: "s0", x: 30, y: 60 },
      { name: "end", x: 150, y: 60 },
    ]);
  });

  test.each([
    [{ projectType: "PDA" }, /pda/],
    [{ projectType: "TM" }, /turing/],
    [{ initialState: null }, /no start state/],
    [
      { states: [{ id: 0, isFinal: "no" }] },
      /^Line 6: "states\[0\].isFinal" must be true or false/,
    ],
  ])("refuses %j", (change, expected) => {
    expect(errorsOf(readContent(automatarium(["a"], change)))).toMatch(expected);
  });
});

describe("automata-lib", () => {
  const dfa = {
    states: [0, 1],
    input_symbols: ["a"],
    transitions: { 0: { a: 1 }, 1: { a: 0 } },
    initial_state: 0,
    final_states: [0],
  };

  test("states may be numbers", () => {
    expect(wordsOf(JSON.stringify(dfa))).toEqual(["", "aa"]);
  });

  test("TheorieLearn's editor names its sign for ε", () => {
    const transitions = { 0: { e: [1] }, 1: { a: [0] } };
    const nfa = {
      ...dfa,
      input_symbols: ["a", "e"],
      epsilon_symbol: "e",
      initial_state: [0],
      transitions,
    };
    expect(wordsOf(JSON.stringify(nfa))).toEqual(["", "a", "aa"]);
  });

  test.each([
    [JSON.stringify({ ...dfa, stack_symbols: [] }), /pda/],
    [SAMPLES["automata-lib"].replace('["q"]}', '"r"}'), /^Line 3: .*"r"/],
    [SAMPLES["automata-lib"].replace('["q"]}', '"q", "é": "p"}'), /^Line 3: .*given twice/],
  ])("refuses %s", (text, expected) => {
    expect(errorsOf(readContent(text))).toMatch(expected);
  });
});

describe("FSM designer", () => {
  test("labels and names are read as they are drawn", () => {
    expect(wordsOf(fsmDesigner("a, \\epsilon, \\Omega"))).toEqual(["", "a", "Ω"]);
    expect(machineOf(readContent(fsmDesigner("a"))).states).toEqual(["q₀", "q1"]);
  });

  test("an arrow with no label is not taken for ε", () => {
    expect(errorsOf(readContent(fsmDesigner("")))).toMatch(/^Line 17: An arrow has no label/);
  });

  test("needs a start arrow", () => {
    expect(errorsOf(readContent(fsmDesigner("a", false)))).toMatch(/no start state/);
  });
});
