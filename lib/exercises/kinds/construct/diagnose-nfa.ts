import type { Budget } from "../../../automata/budget";
import type { Dfa } from "../../../automata/dfa";
import { EPSILON, type Machine } from "../../../automata/machine";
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

/**
 * A state on the run of an unwanted word, which another word reaches too, and after which the rest
 * of the witness is wanted. This is the NFA's form of a confused state.
 */
export function sharedState(
  nfa: Machine,
  key: Dfa,
  witness: string,
  notation: Notation,
  budget: Budget,
): Note | undefined {
  const sketch = new Sketch(nfa, key.alphabet, budget);
  const word = sketch.encode(witness);
  const after = (keyState: number, a: number): number => key.next[keyState * sketch.epsilon + a]!;
  let count = 0;
  const visits = (sketch.acceptingRun(word) ?? []).map((step, i) => {
    if (i > 0 && sketch.transition(step)[1] !== EPSILON) count++;
    return { state: step.to, read: count };
  });

  const starts = sketch.targets[sketch.startSlot]!;
  const queue =
    visits.length === 0 ? [] : starts.map((state) => ({ state, keyState: 0, other: "" }));
  const seen = new Set<number>();
  let atStart: Note | undefined;
  for (const { state, keyState, other } of queue) {
    if (seen.has(state * key.size + keyState)) continue;
    seen.add(state * key.size + keyState);
    budget.spend(16 * (sketch.epsilon + 1) + visits.length * word.length);
    const clashes = visits.filter(
      (visit) =>
        visit.state === state &&
        key.accepting[word.slice(visit.read).reduce(after, keyState)] === 1,
    );
    const clash = clashes.find(({ read }) => read > 0) ?? clashes[0];
    const note = clash && sharedNote(sketch.name(state), other, [...witness], clash.read, notation);
    // A loop at the start shares that state with every word, and is seldom to blame.
    if (clash && clash.read > 0) return note;
    atStart ??= note;
    for (let a = sketch.epsilon; a >= 0; a--) {
      const on =
        a === sketch.epsilon
          ? { keyState, other }
          : { keyState: after(keyState, a), other: other + key.alphabet[a] };
      for (const to of sketch.targets[sketch.slot(state, a)]!) queue.push({ state: to, ...on });
    }
  }
  return atStart;
}

function sharedNote(
  state: string,
  good: string,
  witness: readonly string[],
  read: number,
  notation: Notation,
): Note {
  const show = (word: string): string => quoteWord(word, notation);
  const [bad, ending] = [witness.slice(0, read).join(""), witness.slice(read).join("")];
  const both = `${show(good)} and ${show(bad)} can both lead to state ${quote(state)}`;
  const message =
    ending === ""
      ? `${both}, where a run can accept, but only ${show(good)} should be accepted.`
      : `${both}, from which ${show(ending)} is accepted. That is right for ${show(good + ending)}, but not for ${show(bad + ending)}.`;
  return { code: "shared-state", message, states: [state], words: [good + ending, bad + ending] };
}
