import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dfaDefects } from "@/lib/automata/determinism";
import { complete, liveStates, reachableStates, trim } from "@/lib/automata/shape";
import { machineDefects } from "@/lib/automata/validate";
import { bruteDifference, bruteLanguage } from "@/tests/support/brute-force";
import { arbitraryDfa, arbitraryNfa, seeded } from "@/tests/support/random-machines";

describe("complete", () => {
  it("adds a dead state just when a move is missing", () => {
    fc.assert(
      fc.property(arbitraryDfa(), fc.constantFrom([], ["c"]), (dfa, alphabet) => {
        const result = complete(dfa, { alphabet });
        const partial = dfa.transitions.length < dfa.states.length * (2 + alphabet.length);
        expect(result.states).toEqual(partial ? [...dfa.states, "dead"] : dfa.states);
        expect([...machineDefects(result), ...dfaDefects(result, { complete: true })]).toEqual([]);
        expect(bruteDifference(dfa, result, 4)).toBeUndefined();
      }),
      seeded(200),
    );
  });
});

describe("trim", () => {
  it("keeps the states that are reachable and live, and so the language", () => {
    fc.assert(
      fc.property(arbitraryNfa(), (machine) => {
        const { states } = machine;
        const reached = states.filter(
          (q) => bruteLanguage({ ...machine, accept: [q] }, 4).length > 0,
        );
        const live = states.filter((q) => bruteLanguage({ ...machine, start: [q] }, 4).length > 0);
        expect(reachableStates(machine)).toEqual(reached);
        expect(liveStates(machine)).toEqual(live);
        const useful = reached.filter((q) => live.includes(q));
        const result = trim(machine);
        expect(result.states).toEqual(useful.length > 0 ? useful : [machine.start[0]]);
        expect(machineDefects(result)).toEqual([]);
        expect(bruteDifference(machine, result, 5)).toBeUndefined();
      }),
      seeded(300),
    );
  });
});
