import type { Budget } from "../../automata/budget";
import { EPSILON, type Machine } from "../../automata/machine";
import type { Notation } from "../../automata/notation";
import { printRegex } from "../../automata/regex/print";
import type { Regex } from "../../automata/regex/syntax";
import { thompson } from "../../automata/regex/thompson";
import { acceptor, run } from "../../automata/run";
import { liveStates } from "../../automata/shape";
import type { Context } from "../contract";
import { quoteSet } from "../worksheet/set-text";
import { within } from "../within";
import { listed, quote, quoteWord } from "../../text/wording";

/** A language, and what the student has seen of it, which is all that a reason may mention. */
export interface Subject {
  readonly machine: Machine;
  readonly shown?: "machine" | Regex;
}

const REASON_STEPS = 100_000;

/** Why the word is in the language, or why it is not, if something certain can be said. */
export function whyMember(subject: Subject, word: string, context: Context): string | undefined {
  const { machine, shown } = subject;
  const { notation } = context;
  return within(context, REASON_STEPS, (budget) => {
    const { accepted, afterEachPrefix } = run(machine, word, budget);
    const prefix = (length: number): string =>
      quoteWord([...word].slice(0, length).join(""), notation);
    if (shown === "machine") {
      const stuck = afterEachPrefix.findIndex((states) => states.length === 0);
      if (stuck >= 0) return `No path from the start reads ${prefix(stuck)}.`;
      const last = afterEachPrefix.at(-1)!;
      if (last.length === 1) {
        const end = accepted ? "accepts" : "does not accept";
        return `Reading ${quoteWord(word, notation)} ends in ${quote(last[0]!)}, which ${end}.`;
      }
      const accepting = last.find((state) => machine.accept.includes(state));
      const end = accepting === undefined ? "none of them accepts" : `${quote(accepting)} accepts`;
      return `After ${quoteWord(word, notation)} the machine can be in the states ${quoteSet(last, notation)}, and ${end}.`;
    }
    if (accepted) return shown && howMatched(shown, word, budget, notation);
    const live = new Set(liveStates(machine));
    const dead = afterEachPrefix.findIndex((states) => !states.some((state) => live.has(state)));
    if (dead === 0) return "The language has no words at all.";
    if (dead > 0) return `No word of the language starts with ${prefix(dead)}.`;
    if (word === EPSILON) return "Every word of the language has at least one symbol.";
    return `Words of the language can start with ${quoteWord(word, notation)}, but they cannot end there.`;
  });
}

function howMatched(
  regex: Regex,
  word: string,
  budget: Budget,
  notation: Notation,
): string | undefined {
  const matcher = (part: Regex): Matcher => acceptor(thompson(part, { budget }), budget);
  const name = (part: Regex): string => quote(printRegex(part, notation));
  if (regex.kind === "union") {
    const part = regex.parts.find((each) => matcher(each)(word))!;
    const deeper = howMatched(part, word, budget, notation);
    return `It matches the alternative ${name(part)}.${deeper ? ` ${deeper}` : ""}`;
  }
  if (regex.kind === "concat") {
    const matchers = regex.parts.map(matcher);
    const pieces = cut([...word], matchers, budget)!;
    const uses = pieces.map(
      (piece, i) => `${quoteWord(piece, notation)} for ${name(regex.parts[i]!)}`,
    );
    return `Take ${listed(uses)}.`;
  }
  if (regex.kind !== "repeat" || regex.min > 0) return undefined;
  if (word === EPSILON) return `Take ${name(regex.body)} no times at all.`;
  const body = matcher(regex.body);
  // The fewest pieces, so there are no more than the repetition allows, and none is empty.
  for (let count = 1; ; count++) {
    const pieces = cut([...word], Array<Matcher>(count).fill(body), budget);
    if (!pieces) continue;
    if (count === 1) return `Take ${name(regex.body)} once.`;
    return `Cut it into ${listed(pieces.map(quote))}, each of which matches ${name(regex.body)}.`;
  }
}

type Matcher = (word: string) => boolean;

/** The word as one piece for each matcher in turn. */
function cut(symbols: string[], matchers: Matcher[], budget: Budget): string[] | undefined {
  let reached = new Map<number, string[]>([[0, []]]);
  for (const matches of matchers) {
    const further = new Map<number, string[]>();
    for (const [from, pieces] of reached) {
      budget.spend(symbols.length);
      for (let to = from; to <= symbols.length; to++) {
        const piece = symbols.slice(from, to).join("");
        if (!further.has(to) && matches(piece)) further.set(to, [...pieces, piece]);
      }
    }
    reached = further;
  }
  return reached.get(symbols.length);
}
