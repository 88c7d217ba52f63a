import { EPSILON, type Machine } from "../../../automata/machine";
import { foldRegex, symbolsOf, type Regex } from "../../../automata/regex/syntax";
import { readSet, type StateSet } from "../../worksheet/set-text";
import { wordFault, wordIn } from "../../word-questions/word-text";
import { quote } from "../../../text/wording";
import { ClaimError, type Claim, type Language, type Property, type Scope } from "./claim";
import type { States } from "./claim";
import { readExpression } from "./expression";

const RELATION = /(?<!\\)(<=|=|⊆|∈|∉)|\s(not in|in)\s/;
const PROPERTY = /\sis (empty|finite|infinite)$/;
const FUNCTION = /^(closure|δ\*?|delta\*?)\((.*)\)$/;
const MACHINE = "L(M)";
const SHAPES =
  'A claim is "X = Y", "X ⊆ Y", "w ∈ X", "w ∉ X", "X is empty", "X is finite" or "X is infinite".';

/** Throws `ClaimError`. */
export function readClaim(written: string, scope: Scope): Claim {
  const { left, sign, right } = partsOf(written);
  if (right === undefined) {
    return { sort: "property", property: sign as Property, set: constant(left, scope) };
  }
  if (sign === "=" || sign === "⊆" || sign === "<=") {
    const relation = sign === "=" ? "=" : "⊆";
    if (FUNCTION.test(left) || FUNCTION.test(right)) {
      return { sort: "sets", relation, left: states(left, scope), right: states(right, scope) };
    }
    const sides = { left: language(left, scope), right: language(right, scope) };
    const variables = variablesIn([sides.left, sides.right], scope);
    return { sort: "languages", relation, ...sides, variables };
  }
  const negated = sign === "∉" || sign === "not in";
  if (!FUNCTION.test(right)) {
    return { sort: "word", negated, element: word(left, scope), set: constant(right, scope) };
  }
  const [element, other] = stateSet(left, scope);
  if (element === undefined || other !== undefined) {
    throw new ClaimError(`${quote(left)} should be one state.`);
  }
  return { sort: "state", negated, element, set: states(right, scope) };
}

function partsOf(written: string): { left: string; sign: string; right?: string } {
  const text = written.trim();
  const relation = RELATION.exec(text);
  const found = relation ?? PROPERTY.exec(text);
  if (!found) throw new ClaimError(SHAPES);
  const left = text.slice(0, found.index).trim();
  const sign = found[1] ?? found[2]!;
  if (!relation) return { left, sign };
  const right = text.slice(found.index + found[0].length).trim();
  if (RELATION.test(right) || PROPERTY.test(right) || left.endsWith("!")) {
    throw new ClaimError(SHAPES);
  }
  return { left, sign, right };
}

/** The expressions and the word of a claim, from which a default alphabet is taken. */
export function expressionsIn(written: string): string[] {
  try {
    const { left, right = left } = partsOf(written);
    if (FUNCTION.test(left) || FUNCTION.test(right)) return [];
    return [left, right].flatMap(operandsIn).filter((text) => text !== MACHINE);
  } catch (error) {
    if (error instanceof ClaimError) return [];
    throw error;
  }
}

function operandsIn(text: string): string[] {
  return text.split(/(?<!\\)∩/).map((operand) => operand.trim());
}

function machineIn({ machine }: Scope): Machine {
  if (!machine) throw new ClaimError('This claim is about a machine, so give one as "given".');
  return machine;
}

function language(written: string, scope: Scope): Language {
  const texts = operandsIn(written);
  return texts.map((text) => {
    if (text === MACHINE) return machineIn(scope) && "machine";
    if (text.includes(MACHINE)) throw new ClaimError(`${MACHINE} stands alone, or beside ∩.`);
    const regex = readExpression(text, scope);
    // A bracketed union begins before its first part does.
    const bare = regex.kind === "union" && regex.span?.[0] === regex.parts[0]?.span?.[0];
    if (bare && texts.length > 1) {
      throw new ClaimError(`Put ${quote(text)} in brackets, to show what ∩ applies to.`);
    }
    return { regex, text };
  });
}

function regexesOf(side: Language): Regex[] {
  return side.flatMap((operand) => (operand === "machine" ? [] : [operand.regex]));
}

function constant(text: string, scope: Scope): Language {
  const side = language(text, scope);
  if (variablesIn([side], scope).length === 0) return side;
  throw new ClaimError("Variables may stand only in a claim with = or ⊆.");
}

/**
 * A law holds for all languages exactly when it holds with each variable read as a letter
 * (Gischer). That fails for anything but union, concatenation and star, as `R ∩ S = ∅` shows.
 */
function variablesIn(sides: readonly Language[], { variables }: Scope): string[] {
  const regexes = sides.flatMap(regexesOf);
  const symbols = regexes.flatMap(symbolsOf);
  const hasClass = regexes.some((regex) =>
    foldRegex<boolean>(regex, (node, inner) => node.kind === "class" || inner.includes(true)),
  );
  const used = variables.filter((variable) => symbols.includes(variable));
  const pure =
    !hasClass &&
    symbols.every((symbol) => used.includes(symbol)) &&
    sides.every((side) => side.length === 1 && side[0] !== "machine");
  if (used.length === 0 || pure) return used;
  throw new ClaimError(
    `A claim with variables may use only ε, ∅, union, concatenation and star: no symbols, Σ, ∩ or ${MACHINE}.`,
  );
}

function word(text: string, { alphabet }: Scope): string {
  const read = wordIn(text.replace(/\\(?=[=⊆∈∉∩])/g, ""), alphabet);
  if (read === undefined) throw new ClaimError("A word is missing. Write ε for the empty one.");
  const fault = wordFault(read, alphabet);
  if (fault) throw new ClaimError(fault.message);
  return read;
}

function stateSet(text: string, scope: Scope): StateSet {
  const reading = readSet(text, machineIn(scope).states);
  if (!reading.ok) throw new ClaimError(reading.defect.message);
  return reading.set;
}

function states(text: string, scope: Scope): States {
  const [, name, inside = ""] = FUNCTION.exec(text) ?? [];
  if (name === undefined) return { of: "list", states: stateSet(text, scope) };
  if (name === "closure") return { of: "closure", states: stateSet(inside, scope) };
  const [, from, input] = /^(.*),(.+)$/.exec(inside) ?? [];
  if (from === undefined) throw new ClaimError(`Write ${name}(state, input).`);
  const term = { states: stateSet(from, scope), word: word(input!, scope) };
  if (name.endsWith("*")) return { of: "run", ...term };
  if (term.word === EPSILON || [...term.word].length === 1) return { of: "move", ...term };
  throw new ClaimError(`${name} reads one symbol. For a word, write ${name}*.`);
}
