import { expect } from "vitest";
import type { Machine, Transition } from "@/lib/automata/machine";
import { minimize } from "@/lib/automata/minimize";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { fromRegex } from "@/lib/automata/regex/from-regex";
import type { Mark } from "@/lib/exercises/contract";
import { gradeAnswer } from "@/lib/exercises/grade";
import { readAnswer } from "@/lib/exercises/read-answer";
import { kindNamed } from "@/lib/exercises/registry";
import { alphabet } from "./claims/facts";

export const construct = kindNamed("construct");

/** `drawn("p", "q", "p0q q_p")` starts in p and accepts in q. `_` is ε, and names are one letter. */
export function drawn(start: string, accept: string, moves: string, alphabet = "01"): Machine {
  const transitions = (moves.match(/\S+/g) ?? []).map(([from, symbol, to]): Transition => [
    from!,
    symbol === "_" ? "" : symbol!,
    to!,
  ]);
  const states = new Set([...start, ...transitions.flatMap(([p, , q]) => [p, q]), ...accept]);
  return {
    alphabet: [...alphabet],
    states: [...states],
    start: [...start],
    accept: [...accept],
    transitions,
  };
}

export function markOf(spec: unknown, answer: unknown, notation = DEFAULT_NOTATION): Mark {
  const outcome = gradeAnswer({ kind: "construct", spec, answer, notation });
  expect(outcome.status).toBe("graded");
  return (outcome as { mark: Mark }).mark;
}

export function defectsOf(spec: unknown, answer: unknown, notation = DEFAULT_NOTATION) {
  const reading = readAnswer(construct, construct.view(spec, notation), answer, notation);
  return reading.ok ? [] : reading.defects;
}

export function codes(notes: readonly { code: string }[] = []): string[] {
  return notes.map(({ code }) => code);
}

export const describing = (regex: string, answer = "regex") => ({
  preset: "describe",
  answer,
  alphabet,
  key: { regex },
});
export const dfaOf = (regex: string) => ({ machine: minimize(fromRegex(regex, { alphabet })) });
