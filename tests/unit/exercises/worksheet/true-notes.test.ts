// The notes that a table adds to those on sets, which set-diagnosis.test.ts checks.
import fc from "fast-check";
import { expect, it } from "vitest";
import type { Machine } from "@/lib/automata/machine";
import { seededRandom } from "@/lib/exercises/variants/random";
import { wordsUpTo } from "@/tests/support/brute-force";
import { bruteMatches } from "@/tests/support/brute-force-regex";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { parsed } from "@/tests/support/random-regexes";
import { bruteClosure, bruteMove, bruteStep, problem, setOfBits, typed } from "./helpers";

const randoms = fc.nat().map(seededRandom);
const is = (one: readonly string[], other: readonly string[]) => one.join() === other.join();
const hasAccepting = ({ accept }: Machine, set: string[]) => set.some((q) => accept.includes(q));

/** `judged` gives the notes on a random answer, each with what is claimed by which code. */
function holds(codes: string, runs: number, judged): void {
  const seen = new Set<string>();
  const property = fc.property(arbitraryNfa({ maxStates: 3 }), randoms, (machine, random) => {
    for (const [{ code, message }, claims] of judged(machine, random)) {
      if (!(code in claims)) continue;
      expect(claims[code], message).toBe(true);
      seen.add(code);
    }
  });
  fc.assert(property, seeded(runs));
  expect(seen).toEqual(new Set(codes.split(/\s+/)));
}

it("says only true things about a subset table", () => {
  const codes = `accepting-member no-accepting-member no-start-closure wrong-start stray-row missing-row
    reachable-row unreachable-row no-closure-before`;
  holds(codes, 150, (machine: Machine, random) => {
    const [isLinz, all] = [random.below(3) === 0, random.below(2) === 0];
    const next = (set, a) => bruteStep(machine, isLinz ? bruteClosure(machine, set) : set, a);
    const bare = machine.states.filter((q) => machine.start.includes(q));
    const start = isLinz ? bare : bruteClosure(machine, bare);
    const reached = new Map([[start.join(), start]]);
    for (const set of reached.values()) {
      for (const a of machine.alphabet) reached.set(next(set, a).join(), next(set, a));
    }
    const every = Array.from({ length: 2 ** machine.states.length }, (_, i) =>
      setOfBits(machine, i),
    );
    const sets = random.shuffled(every).slice(0, 4);
    const rows = sets.map((set, i) => ({
      ...{ subset: typed(set), start: i === 0 },
      ...{ accepting: random.below(2) === 0, unreachable: random.below(2) === 0 },
      on: machine.alphabet.map((a) => typed(bruteStep(machine, set, a))),
    }));
    const spec = {
      given: { machine },
      ...(isLinz && { construction: "linz" }),
      ...(all && { rows: "all" }),
    };
    const { diagnosis = [] } = problem("subset-table", spec).mark({ rows }).feedback;
    return diagnosis.map((note) => {
      const [, row, , a] = note.cell?.split(".") ?? [];
      const named = every.find((one) =>
        note.message.startsWith(`\`${one.length ? `{${one}}` : "∅"}\``),
      );
      const set = sets[row] ?? named;
      const symbol = machine.alphabet[a];
      const byEmptyWord = note.message.includes("accepts the empty word");
      const claims = {
        "accepting-member": hasAccepting(machine, byEmptyWord ? bruteClosure(machine, bare) : set),
        "no-accepting-member": !hasAccepting(machine, set),
        "no-start-closure": is(set, bare) && !is(set, start),
        "wrong-start": !is(set, start),
        "stray-row": !reached.has(set.join()),
        "missing-row": !sets.includes(set) && (all || reached.has(set.join())),
        "reachable-row": reached.has(set.join()),
        "unreachable-row": !reached.has(set.join()),
        "no-closure-before": !is(bruteStep(machine, set, symbol), next(set, symbol)),
      };
      return [note, claims];
    });
  });
});

it("says only true things about the removal of ε-moves", () => {
  holds("other-convention no-closure-before", 100, (machine: Machine, random) => {
    const close = (state: string) => bruteClosure(machine, [state]);
    const rows = machine.states.map((state) => ({
      closure: typed(close(state)),
      on: machine.alphabet.map((a) =>
        typed(random.pick([bruteStep, bruteMove])(machine, [state], a)),
      ),
      accepting: hasAccepting(machine, close(state)),
    }));
    const { mark } = problem("epsilon-removal-table", { given: { machine }, convention: "start" });
    return (mark({ rows }).feedback.diagnosis ?? []).map((note) => {
      const [, row, , a] = note.cell.split(".");
      const [state, symbol] = [machine.states[row], machine.alphabet[a]];
      const claims = {
        "other-convention": rows[row].accepting && !machine.accept.includes(state),
        "no-closure-before": rows[row].on[a] !== typed(bruteStep(machine, close(state), symbol)),
      };
      return [note, claims];
    });
  });
});

it("names a forgotten closure at the start of a trace only where it was forgotten", () => {
  holds("no-start-closure", 60, (machine: Machine, random) => {
    const first = setOfBits(machine, random.pick([1, random.below(8)]));
    const { mark } = problem("trace", { given: { machine }, word: "a" });
    const { diagnosis = [] } = mark({ sets: [typed(first), ""], accepted: false }).feedback;
    const isBare = is(first, machine.start.toSorted()) && !is(first, bruteClosure(machine, first));
    return diagnosis.map((note) => [note, { "no-start-closure": isBare }]);
  });
});

it("names a slip in the formula only for a cell with that slip's language", () => {
  const words = wordsUpTo(["a", "b"], 5);
  const language = (text: string) => {
    const tree = parsed(text);
    return words.filter((word) => bruteMatches(tree, word));
  };
  holds(
    "no-empty-path no-detour no-direct-path no-loop no-star wrong-order",
    100,
    (machine: Machine, random) => {
      const { states, transitions } = machine;
      const moves = (i: number, j: number) =>
        [
          "∅",
          ...transitions
            .filter(([p, , q]) => p === states[i] && q === states[j])
            .map(([, a]) => a || "ε"),
        ].join("+");
      const r = (i: number, j: number) => `(${moves(i, j)}${i === j ? "+ε" : ""})`;
      const slips = (k: number, i: number, j: number): Record<string, string> => {
        const [direct, into, loop, out] = [r(i, j), r(i, 0), r(0, 0), r(0, j)];
        if (k === 0) return { "no-empty-path": moves(i, j) };
        return {
          "no-detour": direct,
          "no-direct-path": `${into}${loop}*${out}`,
          "no-loop": `${direct}+${into}${out}`,
          "no-star": `${direct}+${into}${loop}${out}`,
          "wrong-order": `${direct}+${out}${loop}*${into}`,
        };
      };
      const table = (cell) => states.map((_, i) => states.map((__, j) => cell(i, j)));
      const slipped = (k: number) => table((i, j) => random.pick(Object.values(slips(k, i, j))));
      const tables = random.below(6) === 0 ? [slipped(0)] : [table(r), slipped(1)];
      const { mark } = problem("kleene-table", { given: { machine } });
      return (mark({ tables, regex: "" }).feedback.diagnosis ?? []).flatMap((note) => {
        const [k, i, j] = note.cell.split(".").slice(1).map(Number);
        const slip = tables[k] && slips(k, i, j)[note.code];
        return slip ? [[note, { [note.code]: is(language(slip), language(tables[k][i][j])) }]] : [];
      });
    },
  );
});
