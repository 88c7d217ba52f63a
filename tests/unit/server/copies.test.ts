import { describe, expect, it } from "vitest";
import { isomorphic } from "@/lib/automata/isomorphism";
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { autoLayout } from "@/lib/drawing/auto-layout";
import { PUSHDOWN } from "@/lib/drawing/pushdown";
import { FINITE } from "@/lib/drawing/sort";
import { mapStates } from "@/lib/drawing/state-edits";
import { machineAccidents } from "@/lib/exercises/accidents/machine";
import { grammarAccidents } from "@/lib/exercises/accidents/typed";
import { grammarIn } from "@/lib/exercises/context-free/shown";
import { kindNamed } from "@/lib/exercises/registry";
import { seededRandom } from "@/lib/exercises/variants/random";
import {
  BY_HAND,
  compareAssignment,
  compareStudents,
  disguised,
  placedAt,
  TWO_CONDITIONS,
  TWO_CONDITIONS_PROBLEM,
} from "@/tests/support/copies";
import { PROOF } from "@/tests/support/proof";

function answering({ kind, spec: written, statement }) {
  const spec = kindNamed(kind).specSchema.parse(written);
  return (answer, score: number | null = 1) => ({ kind, spec, statement, notation, answer, score });
}

const drawn = (machine, score = 1) => answering(TWO_CONDITIONS_PROBLEM)({ machine }, score);
const sortsOf = async (...students) => (await compareStudents(students)).map(({ sorts }) => sorts);

describe("the form of an answer", () => {
  it("is equal for two small DFAs exactly when they are isomorphic", () => {
    const random = seededRandom(1);
    const states = ["p", "q", "r"];
    const machines = Array.from({ length: 70 }, () => {
      const [start, second, third] = random.shuffled(states);
      const chain = [
        [start, "a", second],
        [second, "a", third],
        [third, "a", random.pick(states)],
      ];
      const transitions = random.shuffled([...chain, [start, "b", random.pick(states)]]);
      return {
        alphabet: ["a", "b"],
        states,
        start: [start],
        accept: [random.pick(states)],
        transitions,
      };
    });
    const forms = machines.map((machine) => machineAccidents(machine, FINITE).form);
    for (const [i, one] of machines.entries()) {
      const alike = machines.map((other) => isomorphic(one, other));
      expect(forms.map((form) => form === forms[i])).toEqual(alike);
    }
  });

  it("has the order in which states were made, whatever they are called", () => {
    const orderOf = (machine) =>
      machineAccidents(machine, FINITE, true).traits.filter(({ sort }) => sort === "order");
    const made = (order) => ({ ...TWO_CONDITIONS, states: [...order].map((at) => `q${at}`) });
    expect(orderOf(made("01234"))).toEqual([]);
    expect(orderOf(made("04213"))).toHaveLength(1);
    expect(orderOf(mapStates(made("04213"), (name) => `p${9 - name[1]}`))).toEqual(
      orderOf(made("04213")),
    );
    expect(orderOf(made("04231"))).not.toEqual(orderOf(made("04213")));
  });

  it("does not depend on the names of variables or of stack symbols", () => {
    const grammar = (text) => grammarAccidents(grammarIn(text), text).form;
    expect(grammar("S -> aSc | T\nT -> bTc | ε")).toBe(grammar("X->Y|aXc\nY->ε|bYc"));
    expect(grammar("S -> aSc | T\nT -> bTc | ε")).not.toBe(grammar("S -> aSc | T\nT -> bSc | ε"));
    const pushing = (...push) => {
      const transitions = [{ from: "p", to: "p", read: "a", pop: [], push }];
      const machine = { alphabet: ["a"], states: ["p"], start: ["p"], accept: [], transitions };
      return machineAccidents(machine, PUSHDOWN).form;
    };
    expect(pushing("X", "X")).toBe(pushing("Y", "Y"));
    expect(pushing("X", "X")).not.toBe(pushing("X", "Y"));
  });
});

describe("a pair", () => {
  it("is shown for a drawing that was renamed and moved, but not for the right DFA alone", async () => {
    expect(await sortsOf([drawn(BY_HAND)], [drawn(disguised(BY_HAND))])).toEqual([["position"]]);
    expect(await sortsOf([drawn(TWO_CONDITIONS)], [drawn(TWO_CONDITIONS)])).toEqual([]);
  });

  it("is shown for a drawing that was scaled, or in which one state was dragged", async () => {
    const spots = [103, 207, 288, 95, 251, 330, 512, 121, 467, 384];
    const drawing = (move) =>
      placedAt(
        TWO_CONDITIONS,
        [0, 1, 2, 3, 4].map((at) => move([spots[2 * at], spots[2 * at + 1]], at)),
      );
    const source = [drawn(drawing((spot) => spot))];
    const scaled = drawing((spot) => spot.map((each) => Math.round(1.3 * each)));
    expect(await sortsOf(source, [drawn(disguised(scaled))])).toEqual([["position"]]);
    for (const dragged of [0, 2, 4]) {
      const copy = drawing(([x, y], at) => (at === dragged ? [x + 40, y - 60] : [x, y]));
      expect(await sortsOf(source, [drawn(disguised(copy))])).toEqual([["position"]]);
    }
    const redrawn = drawing(([x, y], at) => [x + 9 * at * at, y - 13 * at]);
    expect(await sortsOf(source, [drawn(redrawn)])).toEqual([]);
    const lectured = Array.from({ length: 25 }, () => source);
    expect(await sortsOf(...lectured)).toEqual([]);
  });

  it("is shown for each two of four who passed a drawing round", async () => {
    const random = seededRandom(1);
    const spot = () => [20 * random.below(30), 20 * random.below(20)];
    const own = () => [drawn(placedAt(TWO_CONDITIONS, TWO_CONDITIONS.states.map(spot)))];
    const ring = Array(4).fill([drawn(BY_HAND)]);
    const pairs = await compareStudents([...ring, ...Array.from({ length: 60 }, own)]);
    const listed = pairs.map(({ students }) => students.join(""));
    expect(listed.sort()).toEqual(["01", "02", "03", "12", "13", "23"]);
  });

  it("is shown for short answers only when those to other problems are alike too", async () => {
    const keys = ["(a+b)*abb(a+b)*", "b*(ab*ab*)*ab*", "(ab+ba)*(aa+bb)", "a(a+b)*b+b(a+b)*a"];
    const classes = keys.map((regex) => {
      const spec = { preset: "describe", answer: "regex", alphabet: ["a", "b"], key: { regex } };
      const typed = (text) => [
        answering({ kind: "construct", spec, statement: "" })({ regex: text }),
      ];
      return [typed(`(${regex})+∅`), typed(`(${regex})+∅`), typed(regex)];
    });
    for (const students of classes) expect(await compareStudents(students)).toEqual([]);
    const withDrawing = [...classes, [[drawn(BY_HAND)], [drawn(TWO_CONDITIONS)], []]];
    const lists = await compareAssignment(withDrawing);
    expect(lists.map(({ length }) => length)).toEqual([1, 1, 1, 1, 0]);
    expect(lists[0]).toMatchObject([{ students: [0, 1], alsoOn: [1, 2, 3] }]);
  });

  it("is not shown for one habit of naming, however many problems it is on", async () => {
    const named = [drawn(mapStates(TWO_CONDITIONS, (name) => `kiwi${name[1]}`))];
    expect((await compareAssignment(Array(8).fill([named, named]))).flat()).toEqual([]);
  });

  it("is not shown for a drawing that most of the class has", async () => {
    expect(await sortsOf(...Array.from({ length: 12 }, () => [drawn(BY_HAND)]))).toEqual([]);
  });

  it("is not shown for the automatic layout, or for that of a given machine", async () => {
    const laidOut = await autoLayout(TWO_CONDITIONS);
    expect(await sortsOf([drawn(laidOut)], [drawn(laidOut)])).toEqual([]);
    const given = [{ machine: { ...BY_HAND, accept: ["q0"] } }];
    const spec = { ...TWO_CONDITIONS_PROBLEM.spec, preset: "repair", given };
    const repaired = answering({ ...TWO_CONDITIONS_PROBLEM, spec })({ machine: BY_HAND });
    expect(await sortsOf([repaired], [repaired])).toEqual([]);
    const machine = { ...given[0].machine, layout: undefined };
    const untouched = [answering({ ...TWO_CONDITIONS_PROBLEM, spec })({ machine }, 0)];
    const others = Array(60).fill([repaired]);
    expect(await sortsOf(untouched, untouched, ...others)).toEqual([]);
    const changed = [{ ...untouched[0], answer: { machine: { ...machine, accept: ["q1"] } } }];
    expect(await sortsOf(changed, changed, ...others)).toEqual([["wrong", "left", "manner"]]);
  });

  it("is shown for odd names, but not for usual ones", async () => {
    const named = (...names) => [drawn(mapStates(TWO_CONDITIONS, (name) => names[name[1]]))];
    const odd = named("kiwi", "gandalf", "otter", "taco", "q4");
    const usual = named("even", "odd", "oddB", "seenBB", "dead");
    expect(await sortsOf(odd, odd)).toEqual([["name"]]);
    expect(await sortsOf(usual, usual)).toEqual([]);
  });

  it("is shown for the same run of wrong answers, but not for one", async () => {
    const wrong = [["q1"], ["q0", "q2"], ["q3"]].map((accept) =>
      drawn({ ...TWO_CONDITIONS, accept }, 0.5),
    );
    expect(await sortsOf(wrong, wrong)).toEqual([["wrong", "run"]]);
    expect(await sortsOf(wrong, wrong.slice(1, 2))).toEqual([]);
  });

  it("is shown for the same text, unless the statement has it", async () => {
    const text = `Take any machine for the language and first give it a sink so that no move is missing.
      Now swap which states are final, and observe that each word still has exactly one run in it.`;
    const written = (statement) => [answering({ ...PROOF, statement })({ text }, null)];
    expect(await sortsOf(written("Prove it."), written("Prove it."))).toEqual([["passage"]]);
    expect(await sortsOf(written(text), written(text))).toEqual([]);
    const reworded = text.replace("sink", "trap").replace("final", "accepting");
    const copy = [answering(PROOF)({ text: reworded }, null)];
    expect(await sortsOf(written("Prove it."), copy)).toEqual([["passage"]]);
  });
});
