import type { Budget } from "../../../automata/budget";
import { isEmpty } from "../../../automata/language";
import type { Notation } from "../../../automata/notation";
import { parseRegex } from "../../../automata/regex/parse";
import { childrenOf, type ParsedRegex, type Regex } from "../../../automata/regex/syntax";
import { thompson, thompsonSteps } from "../../../automata/regex/thompson";
import { accepts, run } from "../../../automata/run";
import { trim } from "../../../automata/shape";
import { agreement } from "../../credit/agreement";
import { edited } from "../../credit/regex-edits";
import { Sketch } from "../../credit/sketch";
import type { Note } from "../../feedback";
import { doubts, parsed } from "../../language/source";
import { listed, quote, quoteWord } from "../../../text/wording";
import type { WrongAttempt } from "./attempt";

/** A way to narrow one part of an expression, and what to say if the witness needs its width. */
interface Narrowing {
  readonly part: ParsedRegex;
  readonly to: Regex;
  readonly code: string;
  readonly because: (part: string) => string;
}

/** Parts of the expression that may have been meant otherwise than they were read. */
export function regexWarnings({ answer, spec }: WrongAttempt, { dialect }: Notation): Note[] {
  if (!("regex" in answer)) return [];
  const reading = parseRegex(answer.regex, { dialect, alphabet: spec.alphabet });
  if (!reading.ok) return [];
  const open = reading.warnings.filter(({ code }) => code === "two-readings");
  const warnings = [...doubts(answer.regex, reading.warnings), ...open].slice(0, 3);
  return warnings.map(({ code, message, span }) => ({ code, message, span }));
}

export function diagnoseRegex(
  text: string,
  attempt: WrongAttempt,
  notation: Notation,
  budget: Budget,
): Note[] {
  if (attempt.shouldAccept) return [whereMatchingFails(attempt, notation, budget)];
  const { spec, minimal, witness } = attempt;
  const root = parsed(text, { alphabet: spec.alphabet, dialect: notation.dialect });
  const word = quoteWord(witness, notation);
  const written = ({ span }: ParsedRegex): string => quote(text.slice(...span));

  // Of the parts that the witness cannot do without, blame the one that the language misses least.
  const all = narrowings(root);
  const needed = all.flatMap((narrowing) => {
    const machine = thompson(edited(root, narrowing), { budget });
    if (accepts(machine, witness, budget)) return [];
    return [{ ...narrowing, merit: minimal ? agreement(machine, minimal, budget) : 0 }];
  });
  const [best] = needed.toSorted((a, b) => b.merit - a.merit);
  if (best) {
    const { part } = best;
    const twin = all.some((other) => other.part !== part && written(other.part) === written(part));
    const where = twin ? ` at character ${[...text.slice(0, part.span[0])].length + 1}` : "";
    const message = `${word} gets through only ${best.because(written(part) + where)}.`;
    return [{ code: best.code, message, span: part.span, words: [witness] }];
  }

  const matches = (part: Regex): boolean => accepts(thompson(part, { budget }), witness, budget);
  const part = root.kind === "union" ? root.parts.find(matches)! : root;
  const pieces = part.kind === "concat" ? piecesOf(part, witness, budget) : [];
  const takes = pieces.map(
    ([piece, read]) => `${written(piece)} takes ${quoteWord(read, notation)}`,
  );
  const how = takes.length > 0 && takes.length <= 8 ? `: ${listed(takes)}` : "";
  const message = `${written(part)} matches ${word}${how}.`;
  return [{ code: "matching-part", message, span: part.span, words: [witness] }];
}

/** Inner parts come first, so that they win a tie. */
function narrowings(part: ParsedRegex): Narrowing[] {
  const found = childrenOf(part).flatMap(narrowings);
  const add = (code: string, at: ParsedRegex, to: Regex, because: Narrowing["because"]): void => {
    found.push({ code, part: at, to, because });
  };
  if (part.kind === "union") {
    for (const choice of part.parts) {
      add("needs-alternative", choice, { kind: "empty-set" }, (it) => `by the alternative ${it}`);
    }
  }
  if (part.kind === "repeat" && part.min === 0 && part.max !== 0) {
    add("needs-skipping", part, { ...part, min: 1 }, (it) => `because ${it} may be skipped`);
  }
  if (part.kind === "repeat" && part.min <= 1 && (part.max ?? Infinity) > 1) {
    add("needs-repeating", part, { ...part, max: 1 }, (it) => `because ${it} may repeat`);
  }
  return found;
}

/** What each factor of a concatenation reads in one match of the word. */
function piecesOf(concat: ParsedRegex, word: string, budget: Budget): [ParsedRegex, string][] {
  const { machine, spans } = thompsonSteps(concat, { budget });
  const sketch = new Sketch(machine, machine.alphabet, budget);
  // Only a leaf's own moves leave its start state.
  const leaves = new Map(machine.transitions.map(([from], i) => [from, spans[i]]));
  const moves = sketch.acceptingRun(sketch.encode(word))!.slice(1);
  const reads = moves.map((step) => sketch.transition(step)).filter(([, symbol]) => symbol !== "");
  budget.spend(reads.length * childrenOf(concat).length);
  return childrenOf(concat).map((factor) => {
    const [start, end] = factor.span;
    const own = reads.filter(([from]) => {
      const [at] = leaves.get(from)!;
      return start <= at && at < end;
    });
    return [factor, own.map(([, symbol]) => symbol).join("")];
  });
}

function whereMatchingFails(
  { machine, witness }: WrongAttempt,
  notation: Notation,
  budget: Budget,
): Note {
  if (isEmpty(machine)) return { code: "matches-nothing", message: "It matches no word at all." };
  const { afterEachPrefix } = run(trim(machine), witness, budget);
  const read = afterEachPrefix.findIndex((states) => states.length === 0);
  if (read >= 0) {
    const prefix = [...witness].slice(0, read).join("");
    const message = `No word that your expression matches starts with ${quote(prefix)}.`;
    return { code: "no-such-prefix", message, words: [prefix] };
  }
  const message =
    witness === ""
      ? "Every word that your expression matches has at least one symbol."
      : `Your expression matches longer words that start with ${quoteWord(witness, notation)}, but it cannot stop there.`;
  return { code: "cannot-stop", message, words: [witness] };
}
