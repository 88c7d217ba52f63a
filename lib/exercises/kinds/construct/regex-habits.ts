// Mistakes in an expression that no single edit undoes.
import type { Budget } from "../../../automata/budget";
import { inclusion } from "../../../automata/compare";
import type { Dfa } from "../../../automata/dfa";
import type { Notation } from "../../../automata/notation";
import { printRegex } from "../../../automata/regex/print";
import { childrenOf, type ParsedRegex, type Regex } from "../../../automata/regex/syntax";
import { thompson } from "../../../automata/regex/thompson";
import { acceptor, accepts } from "../../../automata/run";
import { edited, literal } from "../../credit/regex-edits";
import { editPairTowards, editsTowards, type Sample } from "../../credit/regex-search";
import { editNearer } from "../../credit/regex-step";
import type { Note } from "../../feedback";
import { productOf } from "../../language/describe-words";
import { quote, quoteWord } from "../../../text/wording";
import type { WrongAttempt } from "./attempt";
import { HINTS, placed } from "./own-edit";
import { partsOf } from "./regex-reach";

const LONGEST_WITNESS = 12;

/** One edit, made wherever a part occurs, that gives the right language. */
export function repeatedEdit(
  text: string,
  root: ParsedRegex,
  { key, witness, shouldAccept }: WrongAttempt,
  budget: Budget,
): { note: Note; result: Regex } | undefined {
  const tree = shared(root, new Map(), budget);
  const parts = partsOf(tree);
  if (new Set(parts).size === parts.length) return undefined;
  for (const edit of editsTowards(tree, { target: key, witness, wanted: shouldAccept }, budget)) {
    if (parts.indexOf(edit.part) === parts.lastIndexOf(edit.part)) continue;
    const { sort, span } = edit;
    const hint = HINTS[sort](placed(text, span));
    const message = `One edit would fix it, if made wherever ${quote(text.slice(...edit.part.span))} occurs: ${hint}`;
    return { note: { code: "repeated-edit", message, span }, result: edited(tree, edit) };
  }
  return undefined;
}

/** Equal parts become one node, so that an edit of one is an edit of all. */
function shared(node: ParsedRegex, known: Map<string, ParsedRegex>, budget: Budget): ParsedRegex {
  const name = printRegex(node);
  budget.spend(8 * name.length);
  if (known.has(name)) return known.get(name)!;
  const share = (part: ParsedRegex): ParsedRegex => shared(part, known, budget);
  const own: ParsedRegex =
    node.kind === "repeat"
      ? { ...node, body: share(node.body) }
      : "parts" in node
        ? { ...node, parts: node.parts.map(share) }
        : node;
  known.set(name, own);
  return own;
}

export function twoEdits(
  text: string,
  root: ParsedRegex,
  { key, own, minimal, witness, shouldAccept }: WrongAttempt,
  budget: Budget,
): { note: Note; result: Regex } | undefined {
  if (!own || !minimal) return undefined;
  const kept = samplesOf(own, minimal, budget).right;
  const found = editPairTowards(root, { target: key, witness, wanted: shouldAccept }, kept, budget);
  if (!found) return undefined;
  const [first, second] = found.edits.map(({ sort, span }) => HINTS[sort](placed(text, span)));
  const message = `Two edits would fix it. First, ${first} Second, ${second}`;
  return { note: { code: "two-edits", message, span: found.edits[0].span }, result: found.result };
}

/** For an expression with several faults: one of them. */
export function firstStep(
  text: string,
  root: ParsedRegex,
  { machine, key, own, minimal }: WrongAttempt,
  budget: Budget,
): { note: Note; result: Regex } | undefined {
  if (!own || !minimal) return undefined;
  const edit = editNearer(
    root,
    { own: machine, target: key },
    samplesOf(own, minimal, budget),
    budget,
  );
  if (!edit) return undefined;
  const { sort, span } = edit;
  const message = `One edit would put some words right and spoil none: ${HINTS[sort](placed(text, span))}`;
  return { note: { code: "first-step", message, span }, result: edited(root, edit) };
}

/** A word for each pair of states, by whether the answer has it right. */
function samplesOf(own: Dfa, key: Dfa, budget: Budget): Record<"right" | "wrong", Sample[]> {
  const { states } = productOf(own, key, budget);
  const where = (agree: boolean): Sample[] =>
    states
      .filter(({ left, right }) => (left === right) === agree)
      .map(({ word, right }) => ({ word: word.join(""), wanted: right }));
  return { right: where(true), wrong: where(false) };
}

/** A star whose rounds are each harmless, but not one after another. */
export function clashingRounds(
  text: string,
  root: ParsedRegex,
  { key, machine }: WrongAttempt,
  notation: Notation,
  budget: Budget,
): Note | undefined {
  const extra = inclusion(machine, key, budget);
  if (extra.included) return undefined;
  const { witness } = extra;
  const symbols = [...witness];
  if (symbols.length > LONGEST_WITNESS) return undefined;
  for (const part of partsOf(root)) {
    if (part.kind !== "repeat" || part.max !== null || part.min > 1) continue;
    if (childrenOf(part.body).length === 0) continue;
    const withPart = (to: Regex) => thompson(edited(root, { part, to }), { budget });
    if (!inclusion(withPart({ ...part, max: 1 }), key, budget).included) continue;
    const isRound = acceptor(thompson(part.body, { budget }), budget);
    for (const [first, second] of neighbours(symbols)) {
      if (!isRound(first) || !isRound(second)) continue;
      if (!accepts(withPart(literal(first + second)), witness, budget)) continue;
      const message = `One round of ${placed(text, part.span)} does no harm, but any round may follow any other. ${quoteWord(witness, notation)} gets through by ${quote(first)} and then ${quote(second)}.`;
      return { code: "rounds-clash", message, span: part.span, words: [witness] };
    }
  }
  return undefined;
}

function* neighbours(symbols: readonly string[]): Generator<[string, string]> {
  for (let start = 0; start < symbols.length; start++) {
    for (let cut = start + 1; cut < symbols.length; cut++) {
      for (let end = cut + 1; end <= symbols.length; end++) {
        yield [symbols.slice(start, cut).join(""), symbols.slice(cut, end).join("")];
      }
    }
  }
}
