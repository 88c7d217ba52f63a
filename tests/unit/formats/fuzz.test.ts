import fc from "fast-check";
import { expect, test } from "vitest";
import { machineDefects } from "@/lib/automata/validate";
import { readContent } from "@/lib/formats/read";
import { seeded } from "@/tests/support/random-machines";
import { arrow, automatarium, jflap, SAMPLES, TWO_STATES } from "./samples";

const SEEDS = [
  ...Object.values(SAMPLES),
  "NFA\n   ε  +,-  0,…,9\n→q0 {q1} q1 ∅\n *q1 - [q0, q1] q1\n",
  '| δ | a | "b" |\n|---|---|---|\n| →{p,q} | {q,p} | |\n| \\*"r s" | - | "r s" |\n',
  "\t\t0\t1\n->\tA\tA\tA,B\n*\tB\t\tB\n",
  jflap(TWO_STATES + arrow(0, "[0-9], ab", 1) + arrow(1, "λ", 0)),
  "<structure><type>re</type><expression>(a+!)*b</expression></structure>",
  automatarium(["!(a&b)", "x[0-9]"]),
].map((text) => Buffer.from(text));

// prettier-ignore
const PIECES = [
  ...'{}[]()<>"\\,;|*→-ε∅…!&/ \t\n\0\ufeff😀', "null", "[]", "{}", "-1", "1e999", "__proto__", '""',
  "\\ud800", "\\u0000", "\\u{d800}", "&#0;", "&#xd800;", "<initial/>", "</state>", "a-z",
].map((piece) => Buffer.from(piece));

const mutation = fc.record({
  at: fc.nat(2000),
  cut: fc.constantFrom(0, 0, 0, 1, 1, 2, 3, 8, 40, 2000),
  put: fc.oneof(fc.constantFrom(Buffer.of(), ...PIECES), fc.uint8Array({ maxLength: 2 })),
  repeat: fc.constantFrom(0, 0, 0, 5, 30),
});

const mutants = fc
  .tuple(fc.constantFrom(...SEEDS), fc.array(mutation, { minLength: 1, maxLength: 3 }))
  .map(([seed, mutations]) =>
    mutations.reduce((bytes, { at, cut, put, repeat }) => {
      const place = at % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, place + repeat), put, bytes.subarray(place + cut)]);
    }, seed),
  );

test("a damaged file gives a sound result or a located error, and never a crash", () => {
  fc.assert(
    fc.property(mutants, fc.boolean(), (bytes, unfinished) => {
      const reading = readContent(bytes, { unfinished });
      if (!reading.ok) {
        const [{ line, message }] = reading.errors;
        if (line === undefined) expect(message).toMatch(/^(This is |The file |The machine has no)/);
        else expect(line).toBeGreaterThanOrEqual(1);
      } else if ("machine" in reading) {
        const defects = machineDefects(reading.machine);
        expect(defects.filter(({ code }) => !(unfinished && code === "no-start"))).toEqual([]);
      }
    }),
    seeded(2500),
  );
});

test.each([...'{[("<, *→|\\\n', "a ", "a,", "->", "<a ", "{a,", "\t*", "[a-", "δ\n"])(
  "%j a great many times is answered",
  (piece) => {
    const flood = piece.repeat(3000);
    for (const text of [
      flood,
      `δ a\n→p ${flood}`,
      `δ ${flood}\n→p p`,
      `δ,a\n${flood}p${flood},p`,
    ]) {
      expect(readContent(text)).toHaveProperty("ok");
    }
  },
);
