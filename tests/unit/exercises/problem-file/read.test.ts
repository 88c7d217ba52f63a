import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { checkProblemFile, readProblem } from "@/lib/exercises/problem-file/read";
import { textbookMachine } from "@/tests/support/cases";

/** Four lines, so a body starts at line 5. */
const HEADER = "format: 1\ntitle: T\nkind: construct\nstatement: S\n";
const DESCRIBE = `${HEADER}preset: describe\n`;

function specOf(text: string) {
  const reading = readProblem(Buffer.from(text));
  expect(reading).toMatchObject({ ok: true });
  return reading.ok && reading.problem.spec;
}

describe("a file as people save it", () => {
  const clean = `${DESCRIBE}topic: Café\nkey:\n  table: |\n    Q    0  1\n    ->*p p  -\n`;
  const utf16 = Buffer.from(`\ufeff${clean}`, "utf16le");

  it.each([
    ["a byte-order mark", Buffer.from(`\ufeff${clean}`)],
    ["CRLF", Buffer.from(clean.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(clean.replaceAll("\n", "\r"))],
    ["UTF-16LE", utf16],
    ["UTF-16BE", Buffer.from(utf16).swap16()],
    ["Windows-1252", Buffer.from(clean, "latin1")],
    ["no last line end", Buffer.from(clean.trimEnd())],
    ["trailing spaces", Buffer.from(clean.replaceAll("\n", "  \n"))],
    ["no-break indents", Buffer.from(clean.replaceAll("\n  ", "\n\u00a0\u00a0"))],
    ["no-break spaces after names", Buffer.from(clean.replaceAll(": ", ":\u00a0"))],
    ["a code fence", Buffer.from(`\`\`\`yaml\n${clean}\`\`\`\n`)],
    ["a choice in capitals", Buffer.from(`${clean}answer: DFA\n`)],
    ["a document marker", Buffer.from(`---\n${clean}`)],
    ["a heading to the right of its rows", Buffer.from(clean.replace("Q", " "))],
  ])("reads like a clean one with %s", (_, bytes) => {
    expect(readProblem(bytes)).toEqual(checkProblemFile(Buffer.from(clean)));
    expect(readProblem(bytes)).toMatchObject({ problem: { topic: "Café" } });
  });
});

describe("YAML's own readings", () => {
  it("leave words and names alone", () => {
    const body = `alphabet: [0, 1, n, "~"]
key:
  machine: { alphabet: [0], states: [1, 01, null], start: 1, accept: [null], transitions: [[1, 0, 01], [01, ε, null]] }
examples:
  accept: [011, no, 1e3, ~, 0x1F, 1.0, .inf, "", λ]
  reject: true
rules: { maxStates: 010, epsilon: yes }
cap: .5
`;
    expect(specOf(DESCRIBE + body)).toMatchObject({
      alphabet: ["0", "1", "n", "~"],
      key: {
        machine: {
          states: ["1", "01", "null"],
          start: ["1"],
          transitions: [
            ["1", "0", "01"],
            ["01", "", "null"],
          ],
        },
      },
      examples: {
        accept: ["011", "no", "1e3", "~", "0x1F", "1.0", ".inf", "", ""],
        reject: ["true"],
      },
      rules: { maxStates: 10, epsilon: true },
      cap: 0.5,
    });
  });

  it("take pasted machine JSON", () => {
    const machine = textbookMachine("lambda-1");
    const body = `preset: convert\ngiven:\n  machine: ${JSON.stringify(machine)}\n`;
    expect(specOf(HEADER + body)).toMatchObject({ given: [{ machine }] });
  });
});

it.each([
  ["", 1, "list of fields"],
  [HEADER.replace("format: 1", "format: 2"), 1, '"format" must be 1'],
  [HEADER.replace("format: 1\n", ""), 1, '"format" is missing'],
  [HEADER.replace("construct", "puzzle"), 3, '"kind" must be construct'],
  [HEADER.replace("T", "Ends: 01"), 2, "single quotes"],
  [HEADER.replace("S", "{{word}}"), 4, "single quotes"],
  [`${HEADER}difficulty: 3`, 5, "easy, medium or hard"],
  [`${DESCRIBE}title: U`, 6, "given twice"],
  [`${DESCRIBE}---\nformat: 1`, 6, "one problem"],
  [`${DESCRIBE}keys: a`, 6, 'no field "keys"'],
  [`${DESCRIBE}__proto__: a`, 6, 'no field "__proto__"'],
  [`${DESCRIBE}rules:\n  maxstates: 3`, 7, 'no field "maxstates"'],
  [`${DESCRIBE}rules:\n\tmaxStates: 3`, 7, "not tabs"],
  [`${DESCRIBE}rules:\n  maxStates: three`, 7, '"rules.maxStates" must be a number'],
  [`${DESCRIBE}cap: 0,5`, 6, '"cap" must be a number'],
  [`${DESCRIBE}alphabet: 01`, 6, "one character"],
  [`${DESCRIBE}key: (0+1)*`, 6, '"regex"'],
  [`${DESCRIBE}key:\n  regex: [ab]`, 7, "single quotes"],
  [`${DESCRIBE}key:\n  regex: *a`, 7, "single quotes"],
  [`${DESCRIBE}key:\n  regex: !a b`, 7, "single quotes"],
  [`${DESCRIBE}key:\n  regex: "a+\\epsilon"`, 7, "single quotes"],
  [`${DESCRIBE}key:\n  regex: (0+1`, 7, "At character"],
  [`${DESCRIBE}key:\n  table: |\n    δ 0 1\n    ->p p p\n    q {p p`, 10, ""],
  [
    `${DESCRIBE}key:\n  regex: 0*1\nexamples:\n  accept:\n    - 01\n    - 00`,
    11,
    "`00` should be accepted",
  ],
  [`${DESCRIBE}key:\n  regex: 0*1\nsecondKey:\n  regex: 00*1`, 8, "second key rejects `1`"],
  [`${DESCRIBE}key:\n  regex: 0011\nrules:\n  maxStates: 4`, 9, "has 5 states"],
  [`${DESCRIBE}variants: { family: contains, size: [3, 3] }`, 4, "never shows {{word}}"],
  [`${DESCRIBE.replace("T", "T {{n}}")}key: { regex: a }`, 2, "cannot have {{n}}"],
  ["%PDF-1.7\n\0\0", 1, "PDF"],
])("gives the line and the cause for %j", (text, line, cause) => {
  expect(checkProblemFile(Buffer.from(text))).toMatchObject({
    errors: [{ line, message: expect.stringContaining(cause) }],
  });
});

it("reads the examples of the manual", () => {
  const manual = readFileSync("docs/reference/problem-files.md", "utf8");
  const examples = [...manual.matchAll(/```yaml\n([^]*?)```$/gm)].map(([, text]) => text!);
  const whole = examples.filter((text) => text.includes("format: 1"));
  expect(whole).not.toEqual([]);
  for (const text of whole) expect(checkProblemFile(Buffer.from(text))).toMatchObject({ ok: true });
});
