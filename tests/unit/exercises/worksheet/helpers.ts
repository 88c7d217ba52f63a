import { expect } from "vitest";
import type { Machine } from "@/lib/automata/machine";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import type { Mark } from "@/lib/exercises/contract";
import { gradeAnswer, siteContext } from "@/lib/exercises/grade";
import { readAnswer } from "@/lib/exercises/read-answer";
import { kindNamed } from "@/lib/exercises/registry";
import { textbookMachine } from "@/tests/support/cases";

export const given = (name: string) => ({ machine: textbookMachine(name) });

/** A problem as a student meets it. */
export function problem(name: string, written: unknown, notation = DEFAULT_NOTATION) {
  const kind = kindNamed(name);
  const spec = kind.specSchema.parse(written);
  const view = kind.view(spec, notation);
  const defects = (answer: unknown) => {
    const reading = readAnswer(kind, view, answer, notation);
    return reading.ok ? [] : reading.defects;
  };
  const outcome = (answer: unknown) => gradeAnswer({ kind: name, spec, answer, notation });
  const mark = (answer: unknown): Mark => {
    const result = outcome(answer);
    if (result.status !== "graded") throw new Error(JSON.stringify([result, defects(answer)]));
    const { correct, score, feedback } = result.mark;
    expect(score >= 0 && score <= 1 && correct === (score === 1)).toBe(true);
    // Follow-through always has a slip to follow from.
    const marks = feedback.cells!.map((cell) => cell.mark);
    if (marks.includes("follows")) expect(marks).toContain("wrong");
    return result.mark;
  };
  const solution = () => kind.solve(spec, siteContext(notation)).answer;
  return { view, defects, outcome, mark, solution };
}

export function cellsMarked({ feedback }: Mark, mark: string): string[] {
  return feedback.cells!.filter((cell) => cell.mark === mark).map(({ cell }) => cell);
}

export function markAt({ feedback }: Mark, cell: string): string | undefined {
  return feedback.cells!.find((found) => found.cell === cell)?.mark;
}

export const codes = ({ feedback }: Mark) => feedback.diagnosis!.map(({ code }) => code);

/** What a message has in backticks. */
export const quotes = (message: string) => [...message.matchAll(/`([^`]+)`/g)].map(([, x]) => x!);

export const typed = (set: readonly string[]) => `{${set.toReversed().join(", ")}}`;

export function bruteMove(machine: Machine, set: readonly string[], symbol: string): string[] {
  return machine.states.filter((state) =>
    machine.transitions.some(
      ([from, on, to]) => set.includes(from) && on === symbol && to === state,
    ),
  );
}

export function bruteClosure(machine: Machine, set: readonly string[]): string[] {
  return machine.states.reduce<string[]>(
    (found) =>
      machine.states.filter((q) => found.includes(q) || bruteMove(machine, found, "").includes(q)),
    [...set],
  );
}

export function bruteStep(machine: Machine, set: readonly string[], symbol: string): string[] {
  return bruteClosure(machine, bruteMove(machine, set, symbol));
}

/** Whether some path between the two states reads the word, with only `allowed` states in between. */
export function brutePath(
  machine: Machine,
  from: string,
  to: string,
  allowed: readonly string[],
  word: string,
): boolean {
  if (from === to && word === "") return true;
  const seen = new Map([[`${from} 0`, [from, 0] as [string, number]]]);
  for (const [state, read] of seen.values()) {
    for (const [p, symbol, q] of machine.transitions) {
      if (p !== state || !word.startsWith(symbol, read)) continue;
      const next = read + symbol.length;
      if (q === to && next === word.length) return true;
      if (allowed.includes(q)) seen.set(`${q} ${next}`, [q, next]);
    }
  }
  return false;
}

/** The set whose members are the one bits of the number. */
export function setOfBits(machine: Machine, bits: number): string[] {
  return machine.states.filter((_, i) => (bits >> i) & 1);
}
