import { expect, test } from "vitest";
import { readContent } from "@/lib/formats/read";
import { compare, fromRegex } from "@/lib/index";
import { errorsOf, machineOf } from "@/tests/unit/formats/support";
import { bytesOf, namesIn } from "./folder";

/** Each language is worked out from the file's states and arrows, and written as a POSIX regex. */
const LANGUAGES = [
  ["automatarium-dib_dip-lambdaloop.json", "di[bp]"],
  ["automatarium-exclusionTransitions.json", "[b-z123][a-z][123]"],
  ["automatarium-nfaWithRangeInput.json", "[abc]"],
  ["theorielearn-anything_but_10.json", "(0*11)*(00+|0*1)"],
  ["theorielearn-nfa_sp21_hw_2_1b.json", "0*|(01)*|(010)*"],
  ["theorielearn-nfa_sp21_lab_3_2.json", "[01]*"],
];
const LEXER = "fsm-designer-lexer.json";

const read = (name: string, options = {}) => readContent(bytesOf("other-tools", name), options);
const posix = (regex: string) => fromRegex(regex, { dialect: "posix" });

test("every file is tested", () => {
  expect(namesIn("other-tools")).toEqual([...LANGUAGES.map(([name]) => name), LEXER].sort());
});

test.each(LANGUAGES)("%s is %s", (name, regex) => {
  expect(compare(machineOf(read(name)), posix(regex))).toEqual({ equal: true });
});

test("exclusions range over the exercise's alphabet", () => {
  const reading = read("automatarium-exclusionTransitions.json", { alphabet: [..."ab14"] });
  expect(compare(machineOf(reading), posix("[b14][ab4][14]"))).toEqual({ equal: true });
});

test("the lexer has no start arrow, so only an editor opens it", () => {
  expect(errorsOf(read(LEXER))).toContain("no start state");
  expect(machineOf(read(LEXER, { unfinished: true }))).toMatchObject({
    start: [],
    accept: ["palavra", "ponto", "citacao", "pausa", "paragrafo"],
  });
});
