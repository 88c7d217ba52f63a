import { Budget, LimitError } from "../../../automata/budget";
import type { Pda } from "../../../context-free/pda";
import { branches, type Branch, type Branches } from "../../../context-free/pushdown/branches";
import type { Configuration } from "../../../context-free/pushdown/configuration";
import { runPda } from "../../../context-free/pushdown/run";

/** Branches may multiply for ever, so listing them has a budget apart from the verdict's. */
const LISTING = { steps: 1_500_000, branches: 600, perSymbol: 3, atLeast: 100 };

export interface Trace {
  /** The branch that the simulator follows: one that accepts, or else one that reads furthest. */
  readonly path: readonly Configuration[];
  readonly all: Branches;
  /** Left out if the budget did not suffice to tell. */
  readonly accepted?: boolean;
  /** How the branch ends, if the user chose it. */
  readonly fate?: Branch["fate"];
}

function unlessTooLarge<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** The best way on from `through`, which is one of those listed, or else from the start. */
function bestPath({ steps }: Branches, through?: Branch): { path: Branch[]; accepted: boolean } {
  const onward = new Set([through]);
  const ends: { branch: Branch; depth: number }[] = [];
  for (const [depth, step] of steps.entries()) {
    for (const branch of step) {
      const parent = steps[depth - 1]?.[branch.parent!];
      if (branch !== through && !onward.has(parent)) continue;
      onward.add(branch);
      ends.push({ branch, depth });
    }
  }
  const accepting = ends.find(({ branch }) => branch.fate === "accepts");
  const end = accepting ?? ends.reduce((a, b) => (b.branch.read >= a.branch.read ? b : a));
  const path = [end.branch];
  for (let depth = end.depth - 1; depth >= 0; depth--) {
    path.push(steps[depth]![path.at(-1)!.parent!]!);
  }
  return { path: path.reverse(), accepted: accepting !== undefined };
}

/** For a machine with no defects. Throws `LimitError` if there is nothing at all to show. */
export function traceOf(pda: Pda, word: string, budget: Budget): Trace {
  const list = (most: number): Branches => branches(pda, word, most, new Budget(LISTING.steps));
  const all =
    unlessTooLarge(() => list(LISTING.branches + LISTING.perSymbol * word.length)) ??
    list(LISTING.atLeast);
  const { path, accepted } = bestPath(all);
  if (accepted || all.isComplete) return { path, all, accepted };
  const decided = unlessTooLarge(() => runPda(pda, word, budget));
  return decided ? { path: decided.run, all, accepted: decided.accepted } : { path, all };
}

/** The same word, on a branch that passes through one of those that are listed. */
export function traceThrough(trace: Trace, branch: Branch): Trace {
  const { path } = bestPath(trace.all, branch);
  return { ...trace, path, fate: path.at(-1)!.fate };
}
