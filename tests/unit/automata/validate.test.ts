import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compare } from "@/lib/automata/compare";
import { dfaDefects, epsilonDefects, isDeterministic } from "@/lib/automata/determinism";
import type { Machine } from "@/lib/automata/machine";
import { compile } from "@/lib/automata/nfa";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { MachineError, machineDefects, validateMachine } from "@/lib/automata/validate";
import { arbitraryDfa, arbitraryNfa, seeded } from "@/tests/support/random-machines";

const good: Machine = {
  alphabet: ["0", "😀"],
  states: ["__proto__", "1,2"],
  start: ["__proto__"],
  accept: ["1,2"],
  transitions: [["__proto__", "😀", "1,2"]],
};
const located = (defects: ReturnType<typeof machineDefects>) =>
  defects.map(({ code, state, symbol }) => [code, state, symbol]);

describe("validateMachine", () => {
  it("drops repeats, unknown keys and a foreign layout", () => {
    const json = {
      ...good,
      alphabet: ["0", "😀", "0"],
      start: [...good.start, ...good.start],
      transitions: [...good.transitions, ...good.transitions],
      layout: { q0: [1, 2] },
      note: "\0",
    };
    expect(validateMachine(json)).toStrictEqual({ ok: true, machine: good });
  });

  it("keeps what is usable of a layout", () => {
    const place = { name: "1,2", x: -3, y: 4.5 };
    const edge = { from: "1,2", to: "1,2", bend: 90 };
    const layout = {
      states: [
        { ...place, z: 1 },
        { name: "\0", x: 0, y: 0 },
        { name: "__proto__", x: NaN, y: 0 },
        null,
      ],
      edges: [edge, { ...edge, to: "gone" }, 7],
    };
    expect(validateMachine({ ...good, layout })).toStrictEqual({
      ok: true,
      machine: { ...good, layout: { states: [place], edges: [edge] } },
    });
  });

  it("names every defect at once, by state and symbol", () => {
    const json = {
      alphabet: ["0", "ab", "", 1],
      states: ["p", "p", "n\0", "\ud800"],
      start: [],
      accept: ["x"],
      transitions: [
        ["p", "2", "p"],
        ["p", "01", "p"],
        ["p", "0", "y"],
        ["z", "", "p"],
        ["p", "0"],
        ["p", "\0", "p"],
      ],
    };
    const defects = machineDefects(json);
    expect(located(defects)).toEqual([
      ["bad-symbol", undefined, "ab"],
      ["bad-symbol", undefined, ""],
      ["bad-shape", undefined, undefined],
      ["duplicate-state", "p", undefined],
      ["bad-name", undefined, undefined],
      ["bad-name", undefined, undefined],
      ["no-start", undefined, undefined],
      ["unknown-state", "x", undefined],
      ["foreign-symbol", "p", "2"],
      ["bad-symbol", "p", "01"],
      ["unknown-state", "p", "0"],
      ["unknown-state", "z", ""],
      ["bad-shape", undefined, undefined],
      ["bad-symbol", "p", undefined],
    ]);
    expect(defects[8]!.message).toBe(
      `State "p" has a move on "2", which is not in the machine's alphabet.`,
    );
    expect(defects.flatMap(Object.values).join("").replaceAll("\0", "\ud800")).not.toMatch(
      /\p{Cs}/u,
    );
  });

  it("holds moves to the problem's alphabet", () => {
    expect(located(machineDefects(good, { alphabet: ["0"] }))).toEqual([
      ["foreign-symbol", "__proto__", "😀"],
    ]);
    expect(machineDefects(good, { alphabet: ["😀"] })).toEqual([]);
  });

  it.each([null, 3, "text", [], undefined])("refuses %j", (json) => {
    expect(validateMachine(json)).toMatchObject({ ok: false, defects: [{ code: "bad-shape" }] });
  });

  it("blames a missing list once", () => {
    expect(machineDefects({ ...good, states: undefined })).toEqual([
      { code: "bad-shape", message: `The machine's "states" must be a list, but is missing.` },
    ]);
  });

  it("says so when it stops listing", () => {
    const accept = Array.from({ length: 5000 }, (_, i) => `x${i}`);
    const defects = machineDefects({ ...good, accept });
    expect(defects).toHaveLength(1001);
    expect(defects.at(-1)!.code).toBe("more-defects");
  });

  it("refuses just what the algorithms refuse", () => {
    const junk = fc.constantFrom<unknown>(
      ...[null, undefined, 0, "", "a", "c", "ab", "q0", "q1", "q9", "\0", "\udc00", "😀", {}, []],
      ...[["q0"], ["q0", "a", "q0"], ["q0", "a", "q0", "q0"]],
    );
    const fields = fc.constantFrom("alphabet", "states", "start", "accept", "transitions");
    const outcomes = new Set<boolean>();
    fc.assert(
      fc.property(
        arbitraryNfa(),
        fields,
        fc.array(fc.nat(9), { maxLength: 2 }),
        junk,
        (machine, field, path, value) => {
          const json = JSON.parse(JSON.stringify(machine));
          let [holder, key]: [Record<string | number, unknown>, string | number] = [json, field];
          for (const index of path) {
            const inner = holder[key];
            if (Array.isArray(inner)) [holder, key] = [inner as never, index % (inner.length + 1)];
          }
          holder[key] = value;
          const defects = machineDefects(json);
          outcomes.add(defects.length === 0);
          for (const use of [
            () => compile(json),
            () => compare(good, json),
            () => compare(json, good),
          ]) {
            if (defects.length === 0) expect(use).not.toThrow();
            else expect(use).toThrow(new MachineError(defects));
          }
        },
      ),
      seeded(1500),
    );
    expect(outcomes.size).toBe(2);
  });
});

describe("dfaDefects", () => {
  const nfa: Machine = {
    alphabet: ["0", "1"],
    states: ["p", "q"],
    start: ["p", "q"],
    accept: [],
    transitions: [
      ["p", "0", "p"],
      ["p", "0", "q"],
      ["p", "1", "q"],
      ["p", "1", "q"],
      ["q", "", "p"],
      ["q", "", "q"],
    ],
  };

  it("names each departure, and lets a repeated transition be", () => {
    expect(dfaDefects(nfa).map((defect) => defect.message)).toEqual([
      'A DFA has one start state, but this has 2: "p" and "q".',
      'State "p" has two moves on "0", to "p" and "q", but a DFA can have only one.',
      'State "q" has a move on ε, which a DFA cannot have.',
    ]);
  });

  it("asks for every move only when told to", () => {
    expect(located(dfaDefects(nfa, { complete: true, alphabet: ["1", "2"] })).slice(3)).toEqual([
      ["missing-move", "p", "2"],
      ["missing-move", "q", "1"],
      ["missing-move", "q", "2"],
    ]);
  });

  it("uses the course's sign for the empty word", () => {
    expect(epsilonDefects(nfa, { ...DEFAULT_NOTATION, emptyWord: "λ" })).toEqual([
      {
        code: "epsilon-move",
        message: 'State "q" has a move on λ, which is not allowed here.',
        state: "q",
        symbol: "",
      },
    ]);
  });

  it("passes partial DFAs", () => {
    fc.assert(fc.property(arbitraryDfa(), isDeterministic), seeded(100));
  });
});
