// Notes which say that only some part has to change. The grader is asked for the change, which is then tried.
import { expect } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { compare } from "@/lib/automata/compare";
import type { Machine } from "@/lib/automata/machine";
import { minimalDfa } from "@/lib/automata/minimize";
import { thompson } from "@/lib/automata/regex/thompson";
import { toRegex } from "@/lib/automata/regex/to-regex";
import type { Note } from "@/lib/exercises/feedback";
import { faultyPart } from "@/lib/exercises/kinds/construct/faulty-part";
import { faultyStates } from "@/lib/exercises/kinds/construct/faulty-states";
import { firstStep, repeatedEdit, twoEdits } from "@/lib/exercises/kinds/construct/regex-habits";
import { keyOf } from "@/lib/exercises/kinds/construct/spec";
import { machineOf } from "@/lib/exercises/language/source";
import { languageOf, matching, quoted, replaced, same, treeOf, word, WORDS } from "./facts";
import type { Claims, Facts } from "./facts";

function attemptOf({ spec, answer }: Facts) {
  const [key, machine] = [keyOf(spec, new Budget()), machineOf(answer, spec, new Budget())];
  const { witness, acceptedBy } = compare(machine, key);
  const [own, minimal] = [machine, key].map((each) => minimalDfa(each));
  return { key, machine, own, minimal, witness, shouldAccept: acceptedBy === "right" };
}

/** A piece is a move, or a list of just an accepting state. */
const changesOnly =
  (mayChange: (piece: string[], machine: Machine) => boolean) => (note: Note, facts: Facts) => {
    const { machine, minimal } = attemptOf(facts);
    const { right } = faultyStates(machine, minimal, facts.spec.answer === "dfa", new Budget());
    same(languageOf({ machine: right }), facts.wanted);
    const [before, after] = [machine, right].map(({ accept, transitions }) =>
      [...accept.map((state) => [state]), ...transitions].map((piece) => JSON.stringify(piece)),
    );
    const changed = [...before, ...after]
      .filter((piece) => before.includes(piece) !== after.includes(piece))
      .map((piece) => JSON.parse(piece));
    expect([right.start, changed.every((piece) => mayChange(piece, machine))]).toEqual([
      machine.start,
      true,
    ]);
    expect(new Set(changed.map(([from]) => from))).toEqual(new Set(quoted(note)));
  };

const editsWork = (find: typeof twoEdits) => (note: Note, facts: Facts) => {
  const { regex } = facts.answer;
  const found = find(regex, treeOf(regex), attemptOf(facts), new Budget());
  expect(found.note).toEqual(note);
  expect(quoted(note)).toContain(regex.slice(...note.span));
  same(matching(found.result), facts.wanted);
};

export const NARROWING_CLAIMS: Claims = {
  "wrong-marks": changesOnly((piece) => piece.length === 1),
  "wrong-loops": changesOnly(([from, , to]) => from === to),
  "wrong-moves": changesOnly((piece) => piece.length === 3),
  "wrong-labels": changesOnly(([from, , to], { transitions }) =>
    transitions.some(([p, , q]) => p === from && q === to),
  ),
  "wrong-state": changesOnly(() => true),
  "missing-start": (note, { answer: { machine }, wanted }) =>
    same(
      languageOf({ machine: { ...machine, start: [...machine.start, ...quoted(note)] } }),
      wanted,
    ),
  "repeated-edit": editsWork(repeatedEdit),
  "two-edits": editsWork(twoEdits),
  "first-step": (note, facts) => {
    const { answer, mine, wanted } = facts;
    const attempt = attemptOf(facts);
    const found = firstStep(answer.regex, treeOf(answer.regex), attempt, new Budget());
    const next = matching(found.result);
    expect(found.note).toEqual(note);
    same(
      next,
      wanted,
      WORDS.filter((w) => mine(w) === wanted(w)),
    );
    // The word that is put right may be longer than those that are tried.
    const { witness } = compare(thompson(found.result), attempt.machine);
    expect([next(witness), mine(witness)]).toEqual([wanted(witness), !wanted(witness)]);
  },
  "idle-alternative": (note, { answer }) => {
    const without = replaced(treeOf(answer.regex), note.span, () => ({ kind: "empty-set" }));
    expect([quoted(note)[0], WORDS.every(matching(without))]).toEqual([
      answer.regex.slice(...note.span),
      true,
    ]);
  },
  "alternatives-never-mix": (note, { mine, wanted }) => {
    const [first, second, both] = quoted(note);
    expect([first + second, wanted(both)]).toEqual([both, true]);
    expect([first, second, both].map(mine)).toEqual([true, true, false]);
  },
  "wrong-part": (note, facts) => {
    const root = treeOf(facts.answer.regex);
    const { right } = faultyPart(root, attemptOf(facts).minimal, new Budget());
    const part = treeOf(toRegex(right));
    same(matching(replaced(root, note.span, () => part)), facts.wanted);
    const [old, example] = quoted(note);
    expect(old).toBe(facts.answer.regex.slice(...note.span));
    if (example === undefined) return;
    const stops = note.message.includes("stop matching");
    const judges = [matching(treeOf(old)), matching(part)];
    expect(judges.map((has) => has(word(example)))).toEqual([stops, !stops]);
  },
  "rounds-clash": (note, { answer, wanted }) => {
    const [star, whole, ...rounds] = quoted(note);
    const withStar = (to) => matching(replaced(treeOf(answer.regex), note.span, to));
    expect(WORDS.filter(withStar((part) => ({ ...part, max: 1 }))).every(wanted)).toBe(true);
    expect(rounds.map(matching(treeOf(star).body))).toEqual([true, true]);
    expect([withStar(() => treeOf(rounds.join("")))(whole), wanted(whole)]).toEqual([true, false]);
  },
  "false-padding": (note, { answer }) => {
    const [part, any, missed] = quoted(note);
    expect(part).toBe(answer.regex.slice(...note.span));
    expect([WORDS.every(matching(treeOf(any))), matching(treeOf(part))(missed)]).toEqual([
      true,
      false,
    ]);
  },
};
