import { Budget } from "../../automata/budget";
import type { Pda } from "../pda";
import { isAccepting, startConfigurations, successors, type Configuration } from "./configuration";

export interface Branch extends Configuration {
  /** Its parent's index in the step before. */
  readonly parent?: number;
  /** `repeats` is a configuration that was met before, and `cut` one that was not followed. */
  readonly fate: "goes-on" | "accepts" | "stuck" | "repeats" | "cut";
}

export interface Branches {
  /** All configurations after no move, after one, and so on. */
  readonly steps: readonly (readonly Branch[])[];
  /** No branch was cut. Otherwise only `runPda` can tell that a word is rejected. */
  readonly isComplete: boolean;
}

/** Follows every branch, a move at a time, until about `most` configurations have been listed. */
export function branches(pda: Pda, word: string, most = 1000, budget = new Budget()): Branches {
  const symbols = [...word];
  const seen = new Set<string>();
  const steps: Branch[][] = [];
  let current: Omit<Branch, "fate">[] = startConfigurations(pda);
  let listed = current.length;
  while (current.length > 0) {
    const next: typeof current = [];
    const fateOf = (at: Configuration, parent: number): Branch["fate"] => {
      const key = [at.state, at.read, ...at.stack].join("\0");
      budget.spend(32 + key.length + pda.transitions.length);
      if (seen.has(key)) return "repeats";
      seen.add(key);
      if (isAccepting(pda, symbols, at)) return "accepts";
      if (listed >= most) return "cut";
      const children = successors(pda, symbols, at);
      listed += children.length;
      for (const child of children) next.push({ ...child, parent });
      return children.length > 0 ? "goes-on" : "stuck";
    };
    steps.push(current.map((at, index) => ({ ...at, fate: fateOf(at, index) })));
    current = next;
  }
  return { steps, isComplete: !steps.flat().some(({ fate }) => fate === "cut") };
}
