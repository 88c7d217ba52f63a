import { expect, test } from "vitest";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { accepts, compare, readLanguage, toCnf, toGrammar, toPda } from "@/lib/index";
import { outputOf } from "@/lib/languages/outputs";
import { bytesOf, jsonOf, namesIn } from "./folder";

const expected = jsonOf("jflap-beyond", "expected.json");
const files = namesIn("jflap-beyond").filter((name) =>
  ["grammar", "pda"].includes(expected[name]?.type),
);
const read = (name: string, options?) => readLanguage(bytesOf("jflap-beyond", name), options);

test.each(files.filter((name) => !expected[name].unchecked))(
  "%s has its language, in every form and format",
  async (name) => {
    const { type, accepted, rejected } = expected[name];
    const given = read(name);
    expect(given.type).toBe(type);
    const forms = [toGrammar(given), toPda(toGrammar(given)), toCnf(given)];
    for (const form of [given, ...forms]) {
      expect([...accepted, ...rejected].filter((word) => accepts(form, word))).toEqual(accepted);
      expect(compare(form, given, { upTo: 15 }).equal).toBe(true);
    }
    for (const format of type === "pda" ? ["json", "jff"] : ["json", "jff", "text"]) {
      const text = await outputOf(type).write(given, format, DEFAULT_NOTATION);
      expect(compare(readLanguage(text), given)).toEqual({ equal: true });
    }
    if (type !== "pda") return;
    const byEmptyStack = read(name, { acceptBy: "empty" });
    expect(compare(toCnf(byEmptyStack), byEmptyStack, { upTo: 15 }).equal).toBe(true);
  },
);

test.each(files.filter((name) => expected[name].unchecked))("%s is refused by name", (name) => {
  expect(() => read(name)).toThrow(/no start state/);
});
