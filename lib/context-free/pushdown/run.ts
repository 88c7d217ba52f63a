import { Budget } from "../../automata/budget";
import { earley, encodeWord, leftmostRules } from "../earley";
import { numbered } from "../numbered";
import type { Pda } from "../pda";
import { moved, type Configuration } from "./configuration";
import { tripleGrammar } from "./triples";

export interface PdaRun {
  readonly accepted: boolean;
  /** An accepting run, or else a run that reads as much of the word as any does. */
  readonly run: readonly Configuration[];
}

/** It parses the word with the machine's grammar, so it ends even where ε-moves push for ever. */
export function runPda(pda: Pda, word: string, budget = new Budget()): PdaRun {
  const accepting = runFinder(pda, budget)(word).run;
  if (accepting) return { accepted: true, run: accepting };
  // With every state accepting, the language is all that the machine can read.
  const find = runFinder({ ...pda, acceptBy: "state", accept: pda.states }, budget);
  const { run, reached } = find(word);
  return { accepted: false, run: run ?? find([...word].slice(0, reached).join("")).run! };
}

function runFinder(
  pda: Pda,
  budget: Budget,
): (word: string) => { run?: Configuration[]; reached: number } {
  const { grammar, moves } = tripleGrammar(pda, budget);
  const compiled = numbered(grammar, budget);
  return (word) => {
    const { whole, reached } = earley(compiled, encodeWord(compiled, word), budget);
    if (!whole) return { reached };
    const used = leftmostRules(whole, budget)!.map((rule) => moves[rule]!);
    const states = new Set(pda.states);
    const state = used.find(({ to }) => states.has(to))!.to;
    const run: Configuration[] = [{ state, read: 0, stack: pda.stackStart }];
    for (const { transition } of used) {
      if (transition === undefined) continue;
      budget.spend(16 + 2 * run.at(-1)!.stack.length);
      run.push(moved(pda, run.at(-1)!, transition));
    }
    return { run, reached };
  };
}
