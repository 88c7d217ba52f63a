// What an expression's outermost shape lets it match.
import type { Budget } from "../../../automata/budget";
import { inclusion } from "../../../automata/compare";
import { concatenation, intersection } from "../../../automata/operations";
import { childrenOf, type ParsedRegex, type Regex } from "../../../automata/regex/syntax";
import { thompson } from "../../../automata/regex/thompson";
import { acceptor } from "../../../automata/run";
import { edited } from "../../credit/regex-edits";
import type { Note } from "../../feedback";
import { quote } from "../../../text/wording";
import type { WrongAttempt } from "./attempt";
import { placed } from "./own-edit";

export const partsOf = (node: ParsedRegex): ParsedRegex[] => [
  ...childrenOf(node).flatMap(partsOf),
  node,
];

/** The rest of the expression matches every word already, so its longest alternative does nothing. */
export function idleAlternative(
  text: string,
  root: ParsedRegex,
  { own, machine }: WrongAttempt,
  budget: Budget,
): Note | undefined {
  if (own?.size !== 1 || !own.accepting[0]) return undefined;
  const [part] = partsOf(root)
    .flatMap((node) => (node.kind === "union" ? node.parts : []))
    .filter((node) => childrenOf(node).length > 0)
    .toSorted((a, b) => b.span[1] - b.span[0] - (a.span[1] - a.span[0]))
    .filter((part) => {
      const to: Regex = { kind: "empty-set" };
      return inclusion(machine, thompson(edited(root, { part, to }), { budget }), budget).included;
    });
  if (!part) return undefined;
  const message = `Your expression matches every word, and would do so without ${placed(text, part.span)}. An alternative allows something, but does not require it.`;
  return { code: "idle-alternative", message, span: part.span };
}

/** A list of repeated patterns, where a wanted word changes from one to another. */
export function unmixedAlternatives(
  root: ParsedRegex,
  { machine, key }: WrongAttempt,
  budget: Budget,
): Note | undefined {
  if (root.kind !== "union" || root.parts.filter(({ kind }) => kind === "repeat").length < 2) {
    return undefined;
  }
  const mixed = intersection(concatenation(machine, machine, budget), key, budget);
  const missed = inclusion(mixed, machine, budget);
  if (missed.included) return undefined;
  const symbols = [...missed.witness];
  const matches = acceptor(machine, budget);
  const halves = symbols
    .map((_, at) => [symbols.slice(0, at).join(""), symbols.slice(at).join("")])
    .find((pair) => pair.every((half) => matches(half)))!;
  const message = `A word has to keep to one alternative from its start to its end. Your expression matches ${halves.map(quote).join(" and ")}, but not the wanted word ${quote(missed.witness)}.`;
  return { code: "alternatives-never-mix", message, words: [missed.witness] };
}
