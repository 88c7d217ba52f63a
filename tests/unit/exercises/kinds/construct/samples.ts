import { textbookMachine } from "@/tests/support/cases";
import { renamed } from "@/tests/support/families";
import type { KindSamples } from "../../samples";
import { drawn } from "./helpers";

const named = (name: string) => ({ machine: textbookMachine(name) });
const machine = (...parts: Parameters<typeof drawn>) => ({ machine: drawn(...parts) });

const nfa = named("ends-with-01");
const dfa = named("ends-with-01-dfa");
const slip = named("ends-with-01-dfa-one-slip");
const key = { regex: "(0+1)*01" };
const padded = machine("a", "c", "a0b a1d b0b b1c c0b c1a d0b d1a");
const convert = { preset: "convert", given: [nfa] };
const describe = { preset: "describe", key };

export const samples: KindSamples = {
  problems: [
    {
      name: "convert",
      spec: convert,
      spoiled: [slip],
      malformed: [
        { answer: nfa, code: "two-moves" },
        { answer: key, code: "wrong-answer-type" },
        { answer: { ...dfa, unreadText: "-> q0 {" }, code: "unread-text" },
      ],
    },
    {
      name: "convert an ε-NFA, with its dead state",
      spec: { preset: "convert", given: [named("lambda-1")], rules: { complete: true } },
      spoiled: [machine("p", "p", "pap pbp", "ab")],
      malformed: [{ answer: machine("p", "p", "pap", "ab"), code: "missing-move" }],
    },
    {
      name: "describe, as a DFA",
      spec: { ...describe, secondKey: dfa, rules: { maxStates: 3 }, examples: { reject: ["ε"] } },
      spoiled: [slip],
      malformed: [{ answer: padded, code: "too-many-states" }],
      secrets: [key.regex, '"F"'],
    },
    {
      name: "describe, as an NFA with no ε",
      spec: { ...describe, answer: "nfa", rules: { epsilon: false, maxStates: 3 } },
      spoiled: [machine("p", "q", "p0p p1p p1q")],
      malformed: [{ answer: machine("p", "q", "p_q"), code: "epsilon-move" }],
      secrets: [key.regex],
    },
    {
      name: "describe, as a regex",
      spec: { ...describe, answer: "regex", rules: { maxLength: 4 } },
      spoiled: [{ regex: "(0+1)*1" }, { regex: "0*01" }],
      malformed: [
        { answer: { regex: "(0+1)*01+01" }, code: "too-long" },
        { answer: { regex: "2" }, code: "foreign-symbol" },
      ],
      secrets: [key.regex],
    },
    {
      name: "remove-epsilon",
      spec: { preset: "remove-epsilon", given: [named("lambda-1")] },
      spoiled: [machine("0", "1", "0a1 0a2 1a1 1a2 2b1 2b3 3a1 3a2", "ab")],
      malformed: [
        { answer: named("lambda-1"), code: "given" },
        { answer: machine("0", "0", "0a0 0a2 2b0", "ab"), code: "lost-state" },
        { answer: machine("0", "0", "0a1 2a3 3a4", "ab"), code: "new-state" },
      ],
    },
    {
      name: "from-regex",
      spec: { preset: "from-regex", given: [key], rules: { thompson: true } },
      spoiled: [machine("p", "r", "p0q q1r")],
      malformed: [{ answer: nfa, code: "not-thompson" }],
    },
    {
      name: "to-regex",
      spec: { preset: "to-regex", given: [named("has-a-0")] },
      spoiled: [{ regex: "1*0" }],
      malformed: [{ answer: named("has-a-0"), code: "given" }],
    },
    {
      name: "minimize",
      spec: { preset: "minimize", given: [padded] },
      spoiled: [slip, machine("a", "c", "a0b a1d b0b b1c c0b c1d d0b d1d")],
      malformed: [{ answer: { machine: renamed(padded.machine) }, code: "given" }],
    },
    {
      name: "operation",
      spec: { preset: "operation", operation: "difference", given: [nfa, { regex: "0*1" }] },
      spoiled: [dfa],
      malformed: [{ answer: nfa, code: "given" }],
    },
    {
      name: "repair",
      spec: { preset: "repair", given: [slip], key },
      spoiled: [{ machine: { ...slip.machine, accept: [] } }],
      malformed: [{ answer: { machine: renamed(slip.machine) }, code: "given" }],
      secrets: [key.regex],
    },
  ],

  templates: [
    { preset: "convert", variants: { states: 4, epsilonMoves: 1 } },
    { preset: "remove-epsilon", variants: { states: 4 } },
    { preset: "from-regex", variants: { symbols: 4 } },
    { preset: "to-regex", variants: { states: 3 } },
    { preset: "minimize", variants: { states: 6 } },
    { preset: "describe", variants: { family: "contains", size: [3, 4] } },
    {
      preset: "describe",
      alphabet: ["a", "b"],
      key: { regex: "({{w}})^{{n}}Σ*" },
      variants: { parameters: { w: ["ab", "ba"], n: ["2", "3", "4"] } },
    },
  ],

  broken: [
    { spec: { preset: "describe", alphabet: ["0"] }, path: ["key"] },
    { spec: { preset: "describe", key: { regex: "ε" } }, path: ["alphabet"] },
    { spec: { ...describe, alphabet: ["0"] }, path: ["key", "regex"] },
    { spec: { ...describe, alphabet: ["0", "."], key: { regex: "0.0" } }, path: ["key", "regex"] },
    { spec: { ...describe, key: nfa }, path: ["key", "machine"] },
    { spec: { ...describe, secondKey: slip }, path: ["secondKey"] },
    { spec: { ...describe, examples: { accept: ["01", "011"] } }, path: ["examples", "accept", 1] },
    { spec: { ...describe, examples: { reject: ["2"] } }, path: ["examples", "reject", 0] },
    { spec: { ...describe, rules: { maxStates: 2 } }, path: ["rules", "maxStates"] },
    { spec: { ...describe, answer: "nfa", rules: { maxStates: 2 } }, path: ["rules", "maxStates"] },
    {
      spec: { ...describe, answer: "regex", rules: { maxLength: 2 } },
      path: ["rules", "maxLength"],
    },
    { spec: { ...describe, rules: { thompson: true } }, path: ["rules", "thompson"] },
    { spec: { ...describe, cap: 1 }, path: ["cap"] },
    { spec: { ...convert, answer: "nfa" }, path: ["answer"] },
    { spec: { ...convert, given: [key] }, path: ["given"] },
    { spec: { ...convert, given: [dfa] }, path: ["given", 0] },
    { spec: { ...convert, given: [machine("", "q", "q0q")] }, path: ["given", 0, "machine"] },
    { spec: { ...convert, key: slip }, path: ["key"] },
    { spec: { preset: "remove-epsilon", given: [nfa] }, path: ["given", 0] },
    { spec: { preset: "minimize", given: [dfa] }, path: ["given", 0] },
    { spec: { preset: "minimize", given: [nfa] }, path: ["given", 0, "machine"] },
    { spec: { preset: "repair", given: [dfa], key }, path: ["given", 0] },
    { spec: { preset: "operation", given: [dfa] }, path: ["operation"] },
    { spec: { preset: "operation", operation: "power", given: [dfa] }, path: ["exponent"] },
    { spec: { preset: "operation", operation: "union", given: [dfa] }, path: ["given"] },
    {
      spec: { preset: "operation", operation: "union", given: [{ regex: "01" }, dfa] },
      path: ["given", 1],
    },
    { spec: { preset: "convert", variants: { states: 2, subsets: [9, 9] } }, path: ["variants"] },
    { spec: { preset: "describe", variants: { states: 3 } }, path: ["variants", "states"] },
    {
      spec: {
        preset: "describe",
        alphabet: ["a"],
        key: { regex: "a^{{n}}" },
        rules: { maxStates: 9 },
        variants: { parameters: { n: ["1", "2", "3", "4", "5", "6", "7", "8", "9"] } },
      },
      path: ["rules", "maxStates"],
    },
  ],

  stored: JSON.parse(`[
    {
      "spec": {"preset": "convert", "answer": "dfa", "alphabet": ["0", "1"], "dialect": "textbook",
        "given": [{"machine": {"alphabet": ["0", "1"], "states": ["q0", "q1", "q2"], "start": ["q0"],
          "accept": ["q2"], "transitions": [["q0","0","q0"], ["q0","1","q0"], ["q0","0","q1"], ["q1","1","q2"]]}}],
        "rules": {}, "examples": {"accept": ["01"], "reject": [""]}, "cap": 0.8},
      "answer": {"machine": {"alphabet": ["0", "1"], "states": ["B", "E", "F"], "start": ["B"], "accept": [],
        "transitions": [["B","0","E"], ["B","1","B"], ["E","0","E"], ["E","1","F"], ["F","0","E"], ["F","1","B"]],
        "layout": {"states": [{"name": "B", "x": 0, "y": 0}], "edges": [{"from": "B", "to": "B", "bend": 90}]}}},
      "score": 0.533333333333
    },
    {
      "spec": {"preset": "describe", "answer": "regex", "alphabet": ["a", "b"], "dialect": "posix", "given": [],
        "key": {"regex": "a+b"}, "rules": {"maxLength": 3}, "examples": {"accept": [], "reject": []}, "cap": 0},
      "answer": {"regex": "aa*b"},
      "score": 1
    }
  ]`),
};
