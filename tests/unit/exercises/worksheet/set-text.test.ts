import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DEFAULT_NOTATION, SET_BRACKETS } from "@/lib/automata/notation";
import { readSet, writeSet } from "@/lib/exercises/worksheet/set-text";
import { seeded } from "@/tests/support/random-machines";

const states = ["q0", "q1", "q10"];
const read = (text: string, names = states) => {
  const reading = readSet(text, names);
  return reading.ok ? reading.set : reading.defect.code;
};

describe("readSet", () => {
  it.each([
    "{q0,q1}",
    "[q1 q0]",
    "q0,q1",
    " { q1 , q0, } ",
    "(q0; q1)",
    "q1q0",
    "q₀，q₁",
    "q0 q1 q0",
    '{"q0", q1}',
  ])("reads %s", (text) => expect(read(text)).toEqual(["q0", "q1"]));

  it.each(["∅", "{}", "{ }", "[]", "-", "—", "ø", "\\emptyset"])(
    "reads %s as the empty set",
    (text) => expect(read(text)).toEqual([]),
  );

  it.each([
    ["q2", "unknown-state"],
    ["q11", "unknown-state"],
    ["{q0", "bad-set"],
    ["{q0}{q1}", "bad-set"],
    ["{∅}", "bad-set"],
    [",", "bad-set"],
    ["q0 ".repeat(1000), "too-long"],
  ])("refuses %#", (text, code) => expect(read(text)).toBe(code));

  it("prefers a whole name to names run together", () => {
    expect(read("12", ["1", "2", "12"])).toEqual(["12"]);
  });

  it("finds names that hold commas, spaces and brackets", () => {
    expect(read("{3,4, 1,2}", ["1,2", "3,4"])).toEqual(["1,2", "3,4"]);
    expect(read("{a,b}", ["{a,b}", "{c}"])).toEqual(["{a,b}"]);
    expect(read("{{c},{a,b}}", ["{a,b}", "{c}"])).toEqual(["{a,b}", "{c}"]);
    expect(read("seen one, __proto__", ["__proto__", "seen one"])).toEqual([
      "__proto__",
      "seen one",
    ]);
  });

  it("never guesses between two readings", () => {
    const names = ["1", "2", "1,2", "∅"];
    expect(read("{1,2}", names)).toBe("ambiguous-set");
    expect(read("∅", names)).toBe("ambiguous-set");
    expect(read('{"1,2"}', names)).toEqual(["1,2"]);
    expect(read("{1 2}", names)).toEqual(["1", "2"]);
  });

  it("reads back whatever writeSet writes, whatever the names", () => {
    const name = fc.string({
      unit: fc.constantFrom(...'12,{}[] -∅😀"\\'),
      minLength: 1,
      maxLength: 3,
    });
    const names = fc.uniqueArray(
      name.filter((text) => text.trim() !== ""),
      { minLength: 1, maxLength: 6 },
    );
    const cases = names.chain((all) => fc.tuple(fc.constant(all), fc.subarray(all)));
    fc.assert(
      fc.property(cases, fc.constantFrom(...SET_BRACKETS), ([all, set], setBrackets) => {
        expect(read(writeSet(set, all, { ...DEFAULT_NOTATION, setBrackets }), all)).toEqual(set);
      }),
      seeded(2000),
    );
  });
});
