import { expect, test } from "vitest";
import { writeTuring } from "@/lib/formats/turing/write";
import { accepts, compare, readLanguage, type TuringMachine } from "@/lib/index";
import { wordsUpTo } from "@/lib/turing/test-words";
import { bruteRun } from "../support/turing";
import { bytesOf, jsonOf, namesIn } from "./folder";

const expected = jsonOf("jflap-beyond", "expected.json");
const files = namesIn("jflap-beyond").filter((name) => expected[name]?.type.startsWith("turing"));
const isNondeterministic = (name: string) => expected[name].unchecked === "nondeterministic";
const read = (name: string) => readLanguage(bytesOf("jflap-beyond", name)) as TuringMachine;

test.each(files.filter((name) => !isNondeterministic(name)))(
  "%s has its language, in every format",
  async (name) => {
    const { accepted = [], rejected = [] } = expected[name];
    const machine = read(name);
    const text = new TextDecoder().decode(bytesOf("jflap-beyond", name));
    expect(machine.states).toHaveLength(text.match(/<(state|block) /g)!.length);
    expect([...accepted, ...rejected].filter((word) => accepts(machine, word))).toEqual(accepted);
    for (const word of wordsUpTo(machine.alphabet, 3)) {
      const { end } = bruteRun(machine, word, 2000);
      if (end) expect(accepts(machine, word)).toBe(end === "accept");
    }
    for (const format of ["json", "jff", "text"] as const) {
      const back = readLanguage(await writeTuring(machine, format));
      expect(compare(back, machine, { upTo: 4 })).toEqual({ equal: true, upTo: 4 });
    }
  },
);

test.each(files.filter(isNondeterministic))("%s is refused by name", (name) => {
  expect(() => read(name)).toThrow(/more than one move on .* deterministic/);
});
