import type { Budget } from "../../automata/budget";
import { compare } from "../../automata/compare";
import type { Machine } from "../../automata/machine";
import type { ParsedRegex, Regex, Span } from "../../automata/regex/syntax";
import { thompson } from "../../automata/regex/thompson";
import { edited, regexEdits, type Letters, type RegexEdit, type TreeSort } from "./regex-edits";

/** The places in a word are the bits of one integer. */
const LONGEST_PROBE = 30;
const MOST_FRESH_SYMBOLS = 4;
export const CANDIDATE_STEPS = 12;
const USUAL_SORTS: readonly TreeSort[] = ["spare-part", "padding", "repetition"];

interface Probe {
  readonly wanted: boolean;
  readonly length: number;
  /** For each symbol, the places where it stands. */
  readonly places: ReadonlyMap<string, number>;
}

export interface Sample {
  readonly word: string;
  readonly wanted: boolean;
}

export interface RegexGoal {
  /** Over the problem's alphabet. */
  readonly target: Machine;
  /** A word on which the expression and the target differ, and whether the target has it. */
  readonly witness: string;
  readonly wanted: boolean;
}

/**
 * The single edits after which the expression has the target's language. Each witness found is
 * kept as a probe, so that nearly every candidate is refuted by matching a word or two.
 */
export function* editsTowards(
  root: ParsedRegex,
  { target, witness, wanted }: RegexGoal,
  budget: Budget,
  further: Iterable<RegexEdit> = [],
): Generator<RegexEdit> {
  const probes = probesOf(witness, wanted);
  yield* fitting(root, regexEdits(root, lettersOf(target, witness)), target, probes, budget);
  yield* fitting(root, further, target, probes, budget);
}

/**
 * Two edits that give the target's language. To try all pairs would take too long, so either both
 * are of the usual sorts, or the first puts the witness right and spoils none of the `kept` words.
 */
export function editPairTowards(
  root: ParsedRegex,
  { target, witness, wanted }: RegexGoal,
  kept: readonly Sample[],
  budget: Budget,
): { edits: [RegexEdit, RegexEdit]; result: Regex } | undefined {
  const letters = lettersOf(target, witness);
  const signs = [{ word: witness, wanted }, ...kept].flatMap((one) =>
    probesOf(one.word, one.wanted),
  );
  const probes = [...signs];
  function* firsts(): Generator<[RegexEdit, (readonly TreeSort[])?]> {
    for (const edit of regexEdits(root, letters, USUAL_SORTS)) yield [edit, USUAL_SORTS];
    for (const edit of regexEdits(root, letters)) {
      budget.spend(CANDIDATE_STEPS);
      if (signs.every((probe) => passes(root, edit, probe, budget))) yield [edit];
    }
  }
  for (const [first, sorts] of firsts()) {
    const between = spanned(edited(root, first), first.span);
    const [second] = fitting(between, regexEdits(between, letters, sorts), target, probes, budget);
    // Parts that the first edit has swapped are no stretch of the text.
    if (second && second.span[0] < second.span[1])
      return { edits: [first, second], result: edited(between, second) };
  }
  return undefined;
}

/** What an edit has brought in stands where the edit was made. */
function spanned(node: Regex, made: Span): ParsedRegex {
  const span = node.span ?? made;
  if (node.kind === "repeat") return { ...node, span, body: spanned(node.body, made) };
  if (!("parts" in node)) return { ...node, span };
  return { ...node, span, parts: node.parts.map((part) => spanned(part, made)) };
}

function lettersOf({ alphabet }: Machine, witness: string): Letters {
  return {
    alphabet,
    fresh: alphabet.length <= MOST_FRESH_SYMBOLS ? alphabet : [...new Set(witness)],
  };
}

function* fitting(
  root: ParsedRegex,
  candidates: Iterable<RegexEdit>,
  target: Machine,
  probes: Probe[],
  budget: Budget,
): Generator<RegexEdit> {
  for (const edit of candidates) {
    budget.spend(CANDIDATE_STEPS);
    const failed = probes.findIndex((probe) => !passes(root, edit, probe, budget));
    if (failed >= 0) {
      // Similar candidates come together and fail alike.
      [probes[0], probes[failed]] = [probes[failed]!, probes[0]!];
      continue;
    }
    const found = compare(thompson(edited(root, edit), { budget }), target, budget);
    if (found.equal) yield edit;
    else probes.unshift(...probesOf(found.witness, found.acceptedBy === "right"));
  }
}

export function probesOf(word: string, wanted: boolean): Probe[] {
  const symbols = [...word];
  if (symbols.length > LONGEST_PROBE) return [];
  const places = new Map<string, number>();
  symbols.forEach((symbol, at) => places.set(symbol, (places.get(symbol) ?? 0) | (1 << at)));
  return [{ wanted, length: symbols.length, places }];
}

export function passes(root: Regex, edit: RegexEdit, probe: Probe, budget: Budget): boolean {
  let steps = 0;
  /** The places where a match can end that begins at one of `from`. */
  function ends(node: Regex, from: number, part: Regex | undefined): number {
    steps++;
    if (from === 0) return 0;
    if (node === part) return ends(edit.to, from, undefined);
    let reached = 0;
    switch (node.kind) {
      case "empty-set":
        return 0;
      case "empty-word":
        return from;
      case "symbol":
        return (from & (probe.places.get(node.symbol) ?? 0)) << 1;
      case "class":
        for (const symbol of node.symbols) reached |= probe.places.get(symbol) ?? 0;
        return (from & reached) << 1;
      case "union":
        for (const each of node.parts) reached |= ends(each, from, part);
        return reached;
      case "concat":
        return node.parts.reduce((at, each) => ends(each, at, part), from);
      case "repeat":
        for (let [at, count] = [from, 0]; at !== 0; count++) {
          if (count >= node.min) [at, reached] = [at & ~reached, reached | at];
          if (count === node.max) break;
          // Nested repetitions multiply, so they are paid for as they go.
          budget.spend(1);
          at = ends(node.body, at, part);
        }
        return reached;
    }
  }
  const matched = ((ends(root, 1, edit.part) >> probe.length) & 1) === 1;
  budget.spend(steps);
  return matched === probe.wanted;
}
