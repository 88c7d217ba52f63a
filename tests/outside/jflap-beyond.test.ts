import { expect, test } from "vitest";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { accepts, compare, readLanguage, toCnf, toGrammar, toPda } from "@/lib/index";
import { outputOf } from "@/lib/languages/outputs";
import { bruteWords } from "@/tests/support/context-free";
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

/** Exercise grammars whose symbols are words between spaces. Each terminal gets one character. */
function exerciseGrammars() {
  const xml = bytesOf("jflap-beyond", "epfl-grammars.xml")
    .toString()
    .replace(/<!--[^]*?-->/g, "");
  return [...xml.matchAll(/<reference>([^]*?)<\/reference>/g)].flatMap(([, reference]) => {
    const lines = [...reference.matchAll(/<rule>([^]*?)<\/rule>/g)].map(([, rule]) =>
      rule.trim().split(/\s+/),
    );
    const variables = [...new Set(lines.map(([head]) => head))];
    const letters = new Map();
    const symbol = (word) => {
      if (variables.includes(word)) return `<${word}>`;
      if (!letters.has(word)) letters.set(word, String.fromCodePoint(0x430 + letters.size));
      return letters.get(word);
    };
    const text = lines.map(([head, , ...right]) => {
      const body = right.map((word) => (["|", '""'].includes(word) ? word : symbol(word)));
      return `${symbol(head)} -> ${body.join(" ")}`;
    });
    return lines.length > 0 ? [text.join("\n")] : [];
  });
}

test.each(exerciseGrammars())(
  "exercise grammar %# equals its conversions, and differs as brute force says",
  (text) => {
    const given = readLanguage(text);
    expect(compare(toCnf(toPda(given)), given, { upTo: 10 }).equal).toBe(true);
    const words = bruteWords(given, 4);
    for (const gone of given.rules.keys()) {
      const mutant = { ...given, rules: given.rules.toSpliced(gone, 1) };
      const kept = new Set(bruteWords(mutant, 4));
      const witness = words.find((word) => !kept.has(word));
      const result = compare(given, mutant, { upTo: 4 });
      if (witness !== undefined)
        expect(result).toEqual({ equal: false, witness, acceptedBy: "left" });
      else if (!result.equal)
        expect([given, mutant].map((one) => accepts(one, result.witness))).toEqual([true, false]);
    }
  },
);
