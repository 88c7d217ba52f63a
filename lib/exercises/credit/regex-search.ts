import type { Budget } from "../../automata/budget";
import { compare } from "../../automata/compare";
import type { Machine } from "../../automata/machine";
import type { ParsedRegex, Regex } from "../../automata/regex/syntax";
import { thompson } from "../../automata/regex/thompson";
import { edited, regexEdits, type RegexEdit } from "./regex-edits";

/** The places in a word are the bits of one integer. */
const LONGEST_PROBE = 30;
const MOST_FRESH_SYMBOLS = 4;
const CANDIDATE_STEPS = 12;

interface Probe {
  readonly wanted: boolean;
  readonly length: number;
  /** For each symbol, the places where it stands. */
  readonly places: ReadonlyMap<string, number>;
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
  const { alphabet } = target;
  const fresh = alphabet.length <= MOST_FRESH_SYMBOLS ? alphabet : [...new Set(witness)];
  const probes = probesOf(witness, wanted);
  function* candidates(): Generator<RegexEdit> {
    yield* regexEdits(root, { alphabet, fresh });
    yield* further;
  }
  for (const edit of candidates()) {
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

function probesOf(word: string, wanted: boolean): Probe[] {
  const symbols = [...word];
  if (symbols.length > LONGEST_PROBE) return [];
  const places = new Map<string, number>();
  symbols.forEach((symbol, at) => places.set(symbol, (places.get(symbol) ?? 0) | (1 << at)));
  return [{ wanted, length: symbols.length, places }];
}

function passes(root: Regex, edit: RegexEdit, probe: Probe, budget: Budget): boolean {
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
