import type { Budget } from "../../../automata/budget";
import type { Machine } from "../../../automata/machine";
import { showSet, type Notation } from "../../../automata/notation";
import { Sketch } from "../../credit/sketch";
import type { Note } from "../../feedback";
import { quote, quoteWord } from "../../../text/wording";

const LONGEST_RUN_SHOWN = 500;

/** The run that accepts a word that should be rejected, or where the runs of a wanted word fail. */
export function diagnoseNfa(
  nfa: Machine,
  witness: string,
  notation: Notation,
  budget: Budget,
): Note | undefined {
  const sketch = new Sketch(nfa, nfa.alphabet, budget);
  const word = sketch.encode(witness);
  const shown = quoteWord(witness, notation);
  const words = [witness];

  const run = sketch.acceptingRun(word);
  if (run) {
    if (run.length > LONGEST_RUN_SHOWN) return undefined;
    const path = run.map(({ to }) => sketch.name(to));
    return {
      code: "accepting-run",
      message: `One accepting run is enough to accept a word, and ${shown} has one: ${quote(path.join(" → "))}.`,
      states: [...new Set(path)],
      transitions: run.slice(1).map((step) => sketch.transition(step)),
      words,
    };
  }

  const layers: number[][] = [];
  sketch.accepts(word, layers);
  const read = layers.findLastIndex((layer) => layer.length > 0);
  const states = layers[read]!.toSorted((p, q) => p - q).map((q) => sketch.name(q));
  const set = quote(showSet(states, notation));
  const symbols = [...witness];
  const when = read === 0 ? "At the start" : `After ${quote(symbols.slice(0, read).join(""))}`;
  if (read === symbols.length) {
    const message = `${when} your machine can be in ${set}, and no state there is accepting.`;
    return { code: "no-accepting-run", message, states, words };
  }
  const message = `Every run on ${shown} gets stuck. ${when} your machine can be in ${set}, and no state there has a move on ${quote(symbols[read]!)}.`;
  return { code: "runs-stuck", message, states, words };
}
