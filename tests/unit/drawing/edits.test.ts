import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dfaDefects } from "@/lib/automata/determinism";
import type { Machine } from "@/lib/automata/machine";
import { machineDefects } from "@/lib/automata/validate";
import { copyStates, keepLayout, pasteStates } from "@/lib/drawing/fragments";
import { positionsOf, withPositions } from "@/lib/drawing/placement";
import {
  addState,
  moveStates,
  nameProblem,
  nextStateName,
  removeStates,
  renameState,
} from "@/lib/drawing/state-edits";
import {
  addDeadState,
  redirectEdge,
  setBend,
  setEdge,
  setMoves,
  labelsOn as symbolsOn,
} from "@/lib/drawing/transition-edits";
import { bruteLanguage } from "../../support/brute-force";
import { textbookMachine } from "../../support/cases";
import { arbitraryDfa, arbitraryNfa, seeded } from "../../support/random-machines";

const EMPTY: Machine = { alphabet: ["0", "1"], states: [], start: [], accept: [], transitions: [] };
const FIRST_EDGE = { from: "q0", to: "q1" };
const drawn = setBend(textbookMachine("ends-with-01"), FIRST_EDGE, 40);

describe("states", () => {
  it.each([
    [[], "q0"],
    [["q1", "q0"], "q2"],
    [["s3"], "s4"],
    [["A", "B"], "C"],
    [["1"], "2"],
    [["q0", "{q0,q1}"], "q1"],
  ])("names the one after %j %s", (states, name) => {
    expect(nextStateName({ ...EMPTY, states })).toBe(name);
  });

  it("makes only the first state a start", () => {
    expect(addState(addState(EMPTY, "a"), "b", { x: 9, y: 9 }).start).toEqual(["a"]);
  });

  it("refuses a name that is taken, empty or unstorable", () => {
    expect(nameProblem(drawn, "q1", "q0")).toContain("already called `q1`");
    expect(nameProblem(drawn, "", "q0")).toBeDefined();
    expect(nameProblem(drawn, "a\0", "q0")).toBeDefined();
    expect(nameProblem(drawn, "q0", "q0")).toBeUndefined();
  });

  it.each(["__proto__", "1,2"])("keeps language, position and bends when renamed %s", (name) => {
    const renamed = renameState(drawn, "q0", name);
    expect(bruteLanguage(renamed, 4)).toEqual(bruteLanguage(drawn, 4));
    expect(renamed.layout?.edges).toEqual([{ from: name, to: "q1", bend: 40 }]);
    expect(renameState(renamed, name, "q0")).toEqual(drawn);
  });

  it("leaves no mention of a deleted state", () => {
    expect(JSON.stringify(removeStates(drawn, ["q0"]))).not.toContain("q0");
  });

  it("moves only the named states", () => {
    const [before, after] = [drawn, moveStates(drawn, ["q1"], { x: 5, y: -7 })].map(positionsOf);
    expect(after.get("q0")).toEqual(before.get("q0"));
    expect(after.get("q1")).toMatchObject({ x: before.get("q1").x + 5, y: before.get("q1").y - 7 });
  });
});

describe("transitions", () => {
  it("changes nothing when an edge is given the symbols that it has", () => {
    expect(setEdge(drawn, { from: "q0", to: "q0" }, ["1", "0"])).toEqual(drawn);
  });

  it("drops the bend with the edge", () => {
    expect(setEdge(drawn, FIRST_EDGE, []).layout?.edges).toEqual([]);
  });

  it("merges a redirected edge with the one that is there", () => {
    const machine = redirectEdge(drawn, { from: "q0", to: "q0" }, "q1");
    expect(symbolsOn(machine, FIRST_EDGE)).toEqual(["0", "1"]);
    expect(machine.transitions).toHaveLength(3);
  });

  it("adds the states that a cell names", () => {
    const machine = setMoves(drawn, "q0", "0", ["new"]);
    expect(machine.states).toEqual(["q0", "q1", "q2", "new"]);
    expect(machine.transitions.filter(([from, on]) => from === "q0" && on === "0")).toEqual([
      ["q0", "0", "new"],
    ]);
  });
});

describe("the dead state", () => {
  it("completes any DFA, once, and keeps its language", () => {
    fc.assert(
      fc.property(arbitraryDfa(), (dfa) => {
        const machine = addDeadState(dfa)?.machine ?? dfa;
        expect(dfaDefects(machine, { complete: true })).toEqual([]);
        expect(bruteLanguage(machine, 5)).toEqual(bruteLanguage(dfa, 5));
        expect(addDeadState(machine)).toBeUndefined();
      }),
      seeded(150),
    );
  });

  it("reuses a bare ∅, but not an accepting one or a state that is merely unfinished", () => {
    expect(addDeadState(addState(drawn, "∅"))?.machine.states).toHaveLength(4);
    expect(addDeadState({ ...addState(drawn, "∅"), accept: ["∅"] })?.dead).toBe("∅'");
    expect(addDeadState(addState(drawn, "q3"))?.dead).toBe("∅");
  });
});

describe("copy and paste", () => {
  it("copies the transitions among the states, and their bends", () => {
    const { machine, names } = pasteStates(drawn, copyStates(drawn, ["q0", "q1"]));
    expect(names).toEqual(["q0'", "q1'"]);
    expect(machine.transitions.slice(4)).toEqual([
      ["q0'", "0", "q0'"],
      ["q0'", "1", "q0'"],
      ["q0'", "0", "q1'"],
    ]);
    expect(machine.layout?.edges).toContainEqual({ from: "q0'", to: "q1'", bend: 40 });
  });

  it("gives a sound machine with the same language, however often it is done", () => {
    fc.assert(
      fc.property(arbitraryNfa(), (nfa) => {
        const copy = copyStates(nfa, nfa.states);
        const { machine } = pasteStates(pasteStates(nfa, copy).machine, copy);
        expect(machineDefects(machine)).toEqual([]);
        expect(bruteLanguage(machine, 4)).toEqual(bruteLanguage(nfa, 4));
        const spots = [...positionsOf(machine).values()].map(({ x, y }) => `${x} ${y}`);
        expect(new Set(spots).size).toBe(3 * nfa.states.length);
      }),
      seeded(50),
    );
  });
});

it("keeps the positions of the states that survive retyping", () => {
  const retyped = keepLayout({ ...EMPTY, states: ["q2", "x"] }, drawn);
  expect(retyped.layout?.states).toEqual([withPositions(drawn).layout.states[2]]);
});
