import { expect } from "vitest";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import type { Mark } from "@/lib/exercises/contract";
import { gradeAnswer, siteContext } from "@/lib/exercises/grade";
import { readAnswer } from "@/lib/exercises/read-answer";
import { kindNamed } from "@/lib/exercises/registry";

export function toolsFor(name: string) {
  const kind = kindNamed(name);
  return {
    kind,
    mark(spec, answer, notation = DEFAULT_NOTATION): Mark {
      const outcome = gradeAnswer({ kind: name, spec, answer, notation });
      expect(outcome.status, JSON.stringify(answer)).toBe("graded");
      return (outcome as { mark: Mark }).mark;
    },
    defects(spec, answer) {
      const reading = readAnswer(kind, kind.view(spec, DEFAULT_NOTATION), answer, DEFAULT_NOTATION);
      return reading.ok ? [] : reading.defects;
    },
    issues: (spec) => kind.checkSpec(spec, siteContext()).map(({ message }) => message),
    variants: (spec, count: number) =>
      Array.from({ length: count }, (_, seed) => kind.generate(spec, seed, siteContext())!),
  };
}

/** The texts between backticks, with ε read as the empty word. */
export function quoted(message: string): string[] {
  return [...message.matchAll(/`([^`]*)`/g)].map(([, text]) => (text === "ε" ? "" : text));
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
