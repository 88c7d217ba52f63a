import { describe, expect, test } from "vitest";
import { isDeterministic } from "@/lib/automata/determinism";
import { readContent } from "@/lib/formats/read";
import { readMachine } from "@/lib/index";
import { bruteLanguage } from "@/tests/support/brute-force";
import { arrow, jflap, TWO_STATES } from "../samples";
import { errorsOf, machineOf, warningsOf } from "../support";

const labelled = (label: string) => jflap(`${TWO_STATES}\n${arrow(0, label, 1)}`);

test("reads states, positions and transitions", () => {
  expect(machineOf(readContent(labelled("a")))).toEqual({
    alphabet: ["a"],
    states: ["p", "q"],
    start: ["p"],
    accept: ["q"],
    transitions: [["p", "a", "q"]],
    layout: {
      states: [
        { name: "p", x: 50, y: -20.5 },
        { name: "q", x: 200, y: 80 },
      ],
    },
  });
});

test("version 4 has no <automaton>, names or positions, and an absent <read> is ε", () => {
  const text = `<structure><type>fa</type><state id="3"><initial/></state><state id="5"><final/></state>
    <transition><from>3</from><to>5</to></transition></structure>`;
  expect(machineOf(readContent(text))).toEqual({
    alphabet: [],
    states: ["q3", "q5"],
    start: ["q3"],
    accept: ["q5"],
    transitions: [["q3", "", "q5"]],
  });
});

test("states are told apart by id", () => {
  const states = `<state id="0" name="1,2"><initial/></state><state id="1" name="1,2"/>
    <state id="2"><final/></state><state id="3" name="q2"/>`;
  const machine = machineOf(readContent(jflap(states + arrow(0, "a", 1) + arrow(1, "b", 2))));
  expect(machine.states).toEqual(["1,2", "1,2_2", "q2_2", "q2"]);
  expect(bruteLanguage(machine, 3)).toEqual(["ab"]);
});

describe("labels", () => {
  test.each([
    ["", "", [""], /^$/],
    ["e", "", ["e"], /^$/],
    [",", "", [","], /^$/],
    ["😀", "", ["😀"], /^$/],
    [" ", "", [" "], /as a space/],
    ["ab", "", ["ab"], /the word "ab"/],
    ["0,1", "", ["0", "1"], /^Line 6: The label "0,1" is read as "0" or "1"/],
    ["0, 1,", "01", ["0", "1"], /"0" or "1"/],
    ["0,1", "01,", ["0,1"], /the word "0,1".*"," is in the alphabet/],
    ["ab,λ", "", ["", "ab"], /or the empty word/],
    ["0 ", "", ["0"], /the symbol "0"/],
    ["0 ", "0 ", ["0 "], /" " is in the alphabet/],
    ["[0-4]", "", [..."01234"], /any of "0", "1", … "4"/],
    ["[0-2]", "012-", [..."012"], /"0" or "1" or "2"\.$/],
    ["0,...,3", "", [..."0123"], /"3"/],
    ["0-2", "02-", ["0-2"], /"-" is in the alphabet/],
    ["λ", "", [""], /the empty word/],
    ["ε", "ab", [""], /the empty word/],
    ["λ", "λ", ["λ"], /the symbol "λ", since/],
  ])("%j over %j", (label, symbols, words, warning) => {
    const reading = readContent(labelled(label), symbols ? { alphabet: [...symbols] } : {});
    expect(bruteLanguage(machineOf(reading), 3)).toEqual(words);
    expect(warningsOf(reading)).toMatch(warning);
  });

  test("words with a common prefix leave a DFA deterministic", () => {
    const machine = machineOf(
      readContent(jflap(TWO_STATES + arrow(0, "aa", 0) + arrow(0, "ab", 1))),
    );
    expect(isDeterministic(machine)).toBe(true);
    expect(bruteLanguage(machine, 4)).toEqual(["ab", "aaab"]);
  });
});

describe("re files", () => {
  const re = (text: string) =>
    `<structure><type>re</type>\n<expression>${text}</expression></structure>`;

  test.each([
    ["a+bc*", ["a", "b", "bc"]],
    ["!+a", ["", "a"]],
    ["(λ+a)(ε+b)", ["", "a", "b", "ab"]],
    ["a | b", ["a", "b"]],
    ["1.+ø", ["1."]],
  ])("%s, in any dialect", (text, words) => {
    expect(bruteLanguage(readMachine(re(text), { dialect: "posix" }), 2)).toEqual(words);
  });

  test("a sign that JFLAP takes for a symbol gets a warning", () => {
    expect(warningsOf(readContent(re("a.b")))).toMatch(/^Line 2: .*"\." is read as a symbol/);
  });

  test.each(["(a+b", ""])("%j is refused with its line", (text) => {
    expect(errorsOf(readContent(re(text)))).toMatch(/^Line 2: /);
  });
});

test.each(["pda", "turing", "grammar", "mealy", "moore"])("refuses %s by name", (type) => {
  expect(errorsOf(readContent(jflap(TWO_STATES, type)))).toContain(
    `Line 2: This JFLAP file has type ${type}`,
  );
});

const UNFINISHED = [
  [jflap(TWO_STATES.replace("<initial/>", "")), /no start state/],
  [jflap(`${TWO_STATES}\n${arrow(0, "a", 9)}`), /^Line 6: A transition goes to "9"/],
  [jflap(""), /no states/],
  [labelled("a b"), /^Line 6: .*space inside/],
] as const;

test.each([
  ...UNFINISHED,
  [labelled("a").slice(0, -40), /^Line 6: The XML is broken/],
  [labelled("a</read><read>b"), /more than one <read>/],
  [labelled("a</read><pop>Z</pop><read>"), /has a <pop>/],
  [jflap(TWO_STATES + TWO_STATES), /^Line 5: More than one state has the id "0"/],
  [jflap(`${TWO_STATES}<transition><to>1</to></transition>`), /no <from>/],
  [`<!DOCTYPE s [<!ENTITY x "y">]><structure><type>&x;</type></structure>`, /entity/i],
  [`<structure>${"<a>".repeat(50_000)}`, /nested too deeply/],
])("refuses a broken file: %#", (text, expected) => {
  expect(errorsOf(readContent(text))).toMatch(expected);
});

test.each(UNFINISHED)("an editor may open an unfinished file: %#", (text, expected) => {
  expect(warningsOf(readContent(text, { unfinished: true }))).toMatch(expected);
});
