import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DIALECTS } from "@/lib/automata/notation";
import { showRegexDefect } from "@/lib/automata/regex/defects";
import { type ParseOptions, parseRegex } from "@/lib/automata/regex/parse";
import { printRegex } from "@/lib/automata/regex/print";
import { childrenOf, foldRegex, type ParsedRegex } from "@/lib/automata/regex/syntax";
import { seeded } from "@/tests/support/random-machines";
import { arbitraryRegex, parsed } from "@/tests/support/random-regexes";

const posix = { dialect: "posix" } as const;

/** The tree in a notation of its own, so that these tests do not lean on the printer. */
function shape(text: string, options?: ParseOptions): string {
  return foldRegex<string>(parsed(text, options), (node, parts) => {
    if (node.kind === "symbol") return node.symbol;
    if (node.kind === "class") return `<${node.symbols.join("")}>`;
    if (node.kind === "repeat") return `${parts[0]}:${node.min}-${node.max ?? ""}`;
    if (parts.length === 0) return node.kind;
    return `(${parts.join(node.kind === "union" ? " or " : " ")})`;
  });
}

function refusal(text: string, options?: ParseOptions) {
  const reading = parseRegex(text, options);
  if (reading.ok) throw new Error(`${text} was accepted.`);
  return reading;
}

describe("the textbook dialect", () => {
  test.each([
    [["a+b", "a|b", "a∪b", " a\u00a0+\u200bb\r\n", "\ufeff(a)+((b))"], "(a or b)"],
    [["ab", "a.b", "a·b", "a∘b", "a b"], "(a b)"],
    [["a*", "a∗", "a**", "a^*", "a^{*}", "a *", "a^+*", "a*⁺"], "a:0-"],
    [["a^+", "a⁺", "a^{+}", "a^+^+"], "a:1-"],
    [["a^30", "a^{30}", "a ^ { 30 }", "a³⁰"], "a:30-30"],
    [["a^3 0", "a^{3}0", "a³0", "a^3.0"], "(a:3-3 0)"],
    [["a^2^3"], "a:2-2:3-3"],
    [["a^++b"], "(a:1- or b)"],
    [["ε", "ϵ", "λ", "Λ", "()", "( )", "(())", "\\epsilon", "\\lambda"], "empty-word"],
    [["∅", "ø", "Φ", "{}", "{ }", "\\emptyset"], "empty-set"],
    [["\\epsilon0", "\\lambda 0"], "(empty-word 0)"],
    [["01*+1"], "((0 1:0-) or 1)"],
    [["\\+\\.\\\\\\ε\\?\\ "], "(+ . \\ ε ?  )"],
    [["😀*𝔸"], "(😀:0- 𝔸)"],
    [["e!-,$"], "(e ! - , $)"],
  ])("reads %j", (texts, expected) => {
    for (const text of texts) expect(shape(text), text).toBe(expected);
  });

  test("takes Σ, and what would be a stray operator, from the alphabet", () => {
    expect(shape("Σ?[²", { alphabet: ["?", "[", "²"] })).toBe("(<?[²> ? [ ²)");
    expect(shape("Σ", { alphabet: [] })).toBe("empty-set");
  });

  test.each([
    ["", "empty-regex", 0, "empty"],
    ["  ", "empty-regex", 0, "empty"],
    ["a+", "missing-operand", 1, "^+"],
    ["(a+)b", "missing-operand", 2, "nothing after"],
    ["a++b", "missing-operand", 1, "nothing after"],
    ["(|a)", "missing-operand", 1, "nothing before"],
    ["a..b", "missing-operand", 1, "concatenation"],
    ["a.*", "missing-operand", 2, "repeat"],
    ["*a", "missing-operand", 0, "repeat"],
    ["a(b(c)", "unclosed-group", 1, "never closed"],
    ["😀)", "unopened-group", 2, "closes no"],
    ["a^", "bad-exponent", 1, "whole number"],
    ["a^{", "bad-exponent", 1, "whole number"],
    ["a^n", "bad-exponent", 1, "whole number"],
    ["a^-1", "bad-exponent", 1, "whole number"],
    ["a^{1 0}", "bad-exponent", 1, '"}"'],
    ["a\\", "bad-escape", 1, "backslash"],
    ["\\e", "bad-escape", 0, "\\e means nothing"],
    ["a\\cap b", "bad-escape", 1, "\\cap means nothing"],
    ["a?", "unknown-operator", 1, "(ε+a)"],
    ["[ab]", "unknown-operator", 0, "(a+b)"],
    ["{0,1}*", "unknown-operator", 0, "(a+b)"],
    ["a+Ø", "unknown-operator", 2, "empty set"],
    ["e\u0301", "unknown-operator", 1, "U+0301"],
    ["a\0", "bad-character", 1, "U+0000"],
    ["\\\ud83d", "bad-character", 1, "U+D83D"],
    ["Σ*", "no-alphabet", 0, "no alphabet"],
  ])("refuses %j", (text, code, position, cause) => {
    const { defects, overLimit } = refusal(text);
    expect(defects[0]).toMatchObject({ code, position, message: expect.stringContaining(cause) });
    expect(overLimit).toBe(false);
  });
});

describe("the posix dialect", () => {
  test.each([
    ["a+b|c?", "((a:1- b) or c:0-1)"],
    ["a{2}b{2,}c{,3}d{ 1, 3 }", "(a:2-2 b:2- c:0-3 d:1-3)"],
    ["(a+)?", "a:1-:0-1"],
    ["a*?", "a:0-"],
    ["[c a-b][-+][*.-][\\]\\^]", "(<abc> <+-> <*-.> <]^>)"],
    ["[😀-😂]", "<😀😁😂>"],
    ["[\ud7ff-\ue000]", "<\ud7ff\ue000>"],
    ["()|λ|\\emptyset|∅", "(empty-word or empty-word or empty-set or empty-set)"],
  ])("reads %j", (text, expected) => {
    expect(shape(text, posix)).toBe(expected);
  });

  test("takes classes within the alphabet", () => {
    const options = { ...posix, alphabet: ["a", "b", "$"] };
    expect(shape(".[^a][a-z][^$ab]$", options)).toBe("(<$ab> <$b> <ab> empty-set $)");
    expect(refusal("[0-9]", options).defects[0]!.code).toBe("foreign-symbol");
  });

  test.each([
    ["^a", "unknown-operator", 0],
    ["a$", "unknown-operator", 1],
    ["a∪b", "unknown-operator", 1],
    ["Σ", "unknown-operator", 0],
    ["a|", "missing-operand", 1],
    ["(?:a)", "missing-operand", 1],
    ["a+?", "lazy-repetition", 1],
    ["a{2}?", "lazy-repetition", 1],
    ["a{}", "bad-count", 1],
    ["a{3,2}", "bad-count", 1],
    ["a{2", "bad-count", 1],
    ["a[b", "unclosed-class", 1],
    ["[a-", "unclosed-class", 0],
    ["[]", "bad-class", 0],
    ["[z-a]", "bad-class", 1],
    ["[a-c-e]", "bad-class", 1],
    ["[aε]", "bad-class", 2],
    ["[[:digit:]]", "bad-class", 1],
    ["\\d", "bad-escape", 0],
    ["[^a]", "no-alphabet", 0],
    [".", "no-alphabet", 0],
  ])("refuses %j", (text, code, position) => {
    expect(refusal(text, posix).defects[0]).toMatchObject({ code, position });
  });
});

test("spans are UTF-16 offsets, and include parentheses", () => {
  const text = " 😀( a+\\+ )^2 b";
  const parts: string[] = [];
  foldRegex(parsed(text), (node: ParsedRegex) => parts.push(text.slice(...node.span)));
  expect(parts).toEqual(["😀", "a", "\\+", "( a+\\+ )", "( a+\\+ )^2", "b", text.trim()]);
});

test("every foreign symbol is named once, along with the fault of syntax", () => {
  const text = "😀2(02";
  const { defects } = refusal(text, { alphabet: ["0", "1"] });
  expect(defects.map((defect) => showRegexDefect(text, defect))).toEqual([
    'At character 1: "😀" is not in the alphabet.',
    'At character 2: "2" is not in the alphabet.',
    'At character 3: This "(" is never closed.',
  ]);
});

test("a sign that is also a symbol keeps its meaning, with a warning", () => {
  const alphabet = ["5", ".", "+", "ε", " "];
  const reading = parseRegex("5.5+ ε", { alphabet });
  expect(reading.ok && reading.warnings.map((warning) => warning.symbol)).toEqual([...".+ ε"]);
  expect(shape("5.5+ ε", { alphabet })).toBe("((5 5) or empty-word)");
  expect(parseRegex("5\\.\\+\\ε", { alphabet })).toMatchObject({ ok: true, warnings: [] });
  expect(refusal("+5", { alphabet }).defects[0]!.message).toContain("write \\+");
});

describe("limits", () => {
  const nested = (depth: number) => `${"(".repeat(depth)}a${")*".repeat(depth)}`;

  test.each([
    ["a".repeat(10_001), {}, "regex-too-long", "10,000"],
    [nested(201), {}, "regex-too-deep", "200"],
    [`a${"^0".repeat(4000)}`, {}, "regex-too-deep", "200"],
    ["((a^1000)^1000)^1000", {}, "regex-too-large", "100,000"],
    [`a^${"9".repeat(400)}`, {}, "regex-too-large", "100,000"],
    ["[!-\u{10ffff}]", posix, "regex-too-large", "100,000"],
    ["[!-\ud7ff]".repeat(2000), posix, "regex-too-large", "100,000"],
  ])("refusal %# names its limit", (text, options, code, limit) => {
    expect(refusal(text, options)).toMatchObject({
      overLimit: true,
      defects: [{ code, message: expect.stringContaining(limit) }],
    });
  });

  test("text at a limit is read, and limits can be lifted", () => {
    for (const text of ["😀".repeat(10_000), nested(200), `a${"*".repeat(9999)}`]) {
      expect(parseRegex(text).ok).toBe(true);
    }
    const limits = { length: Infinity, depth: Infinity };
    expect(parseRegex(nested(20_000), { limits }).ok).toBe(true);
    expect(refusal(nested(201), { limits: { depth: undefined } }).overLimit).toBe(true);
  });
});

test("a mutated expression gives a tree or a located defect", () => {
  const pieces = [..."()[]{}^$*+?|.\\,-019aΣε∅⁺² \0😀", "\ud83d", "\\epsilon", "^{", "999999", ""];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...pieces)), {
    maxLength: 4,
  });
  const options = fc.record({
    dialect: fc.constantFrom(...DIALECTS),
    alphabet: fc.constantFrom(undefined, ["a", "b", "0", "+", "?"]),
  });
  const outcomes = new Set<string>();
  fc.assert(
    fc.property(arbitraryRegex({ depth: 2 }), edits, options, (regex, edits, options) => {
      const text = edits.reduce(
        (old, [place, cut, piece]) => {
          const at = place % (old.length + 1);
          return old.slice(0, at) + piece + old.slice(at + cut);
        },
        printRegex(regex, options),
      );
      const reading = parseRegex(text, options);
      if (reading.ok) {
        foldRegex(reading.regex, (node: ParsedRegex) => {
          const offsets = childrenOf(node).flatMap((child) => child.span);
          const all = [0, node.span[0], ...offsets, node.span[1], text.length];
          expect(all).toEqual(all.toSorted((a, b) => a - b));
        });
        return;
      }
      expect(reading.defects).not.toEqual([]);
      for (const { code, message, position, span } of reading.defects) {
        outcomes.add(code);
        expect(position === span[0] && position <= span[1] && span[1] <= text.length).toBe(true);
        expect(message).not.toMatch(/[\p{Cc}\p{Cs}]|undefined/u);
      }
    }),
    seeded(5000),
  );
  expect(outcomes.size).toBeGreaterThan(12);
});

test.each(["($$)", "(\\)", "\\(\\)"])(
  "reads %s, with nothing left in its brackets, like ()",
  (text) => {
    expect(parseRegex(text, { alphabet: ["a"] })).toMatchObject({ regex: { kind: "empty-word" } });
  },
);
