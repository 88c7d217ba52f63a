import type { Budget } from "../../../automata/budget";
import { compare, inclusion } from "../../../automata/compare";
import { isFiniteLanguage, shortestWord } from "../../../automata/language";
import type { Machine } from "../../../automata/machine";
import { intersection } from "../../../automata/operations";
import { thompson } from "../../../automata/regex/thompson";
import { accepts, epsilonClosure, move, run } from "../../../automata/run";
import { listWords } from "../../../automata/words";
import type { Context } from "../../contract";
import { quoteSet, type StateSet } from "../../worksheet/set-text";
import { isIn } from "../../word-questions/language";
import { whyMember, type Subject } from "../../word-questions/membership";
import { counted, listed, quote, quoteWord } from "../../../text/wording";
import type { Claim, Language, Relation, Scope, States } from "./claim";
import { showStates } from "./show";

export interface Judgement {
  readonly truth: boolean;
  /** For a false equality or inclusion: the first word or state that shows it. */
  readonly counterexample?: string;
  /** For an equality or an inclusion: whether its left and its right side hold this element. */
  readonly sidesOf?: (element: string) => readonly [left: boolean, right: boolean];
  /** Why the claim is true or false. It names the counterexample. */
  readonly reason: () => string;
  /** What can be said without giving away the counterexample, where that is not the reason. */
  readonly hint?: string;
}

type Sort<Name> = Extract<Claim, { sort: Name }>;

const LISTED_WORDS = 4;

export function judge(claim: Claim, scope: Scope, context: Context): Judgement {
  const { budget, notation } = context;
  switch (claim.sort) {
    case "languages":
      return judgeLanguages(claim, scope, context);
    case "sets":
      return judgeSets(claim, scope, context);
    case "property":
      return judgeProperty(claim, subjectOf(claim.set, scope, budget).machine, context);
    case "word": {
      const subject = subjectOf(claim.set, scope, budget);
      const member = accepts(subject.machine, claim.element, budget);
      const fact = `${quoteWord(claim.element, notation)} ${isIn(member)} the language.`;
      return {
        truth: member !== claim.negated,
        reason: () => `${fact} ${whyMember(subject, claim.element, context) ?? ""}`.trim(),
      };
    }
    case "state":
      return {
        truth: statesOf(claim.set, scope, budget).includes(claim.element) !== claim.negated,
        reason: () => valuesOf([claim.set], scope, context),
      };
  }
}

function subjectOf(side: Language, scope: Scope, budget: Budget): Subject {
  const machine = side
    .map((operand) =>
      operand === "machine" ? scope.machine! : thompson(operand.regex, { budget }),
    )
    .reduce((a, b) => intersection(a, b, budget));
  const [only] = side.length === 1 ? side : [];
  return { machine, shown: only === "machine" ? only : only?.regex };
}

function judgeLanguages(claim: Sort<"languages">, scope: Scope, context: Context): Judgement {
  const { budget, notation } = context;
  const left = subjectOf(claim.left, scope, budget).machine;
  const right = subjectOf(claim.right, scope, budget).machine;
  const sidesOf: Judgement["sidesOf"] = (word) => [
    accepts(left, word, budget),
    accepts(right, word, budget),
  ];
  const found = (claim.relation === "=" ? compare : inclusion)(left, right, budget);
  const isLaw = claim.variables.length > 0;
  const read = (sentence: string): string =>
    isLaw ? `Read each variable as a letter. ${sentence}` : sentence;
  if (!("witness" in found)) {
    const fact =
      claim.relation === "="
        ? "The two sides have exactly the same words"
        : "Every word of the left side is in the right side";
    const reason = (): string =>
      read(
        `${fact}${isLaw ? ", so this holds for all languages" : ""}. ${contents(left, "The left side", context)}`,
      );
    return { truth: true, sidesOf, reason };
  }
  const { witness } = found;
  const [has, lacks] = sidesOf(witness)[0] ? ["left", "right"] : ["right", "left"];
  const advice =
    witness === ""
      ? "Look at the very shortest words"
      : `The shortest has ${counted([...witness].length, "symbol")}`;
  return {
    truth: false,
    counterexample: witness,
    sidesOf,
    reason: () =>
      read(`The ${has} side has ${quoteWord(witness, notation)}, but the ${lacks} side does not.`),
    hint: read(`The ${has} side has a word that the ${lacks} side lacks. ${advice}.`),
  };
}

function judgeProperty(claim: Sort<"property">, machine: Machine, context: Context): Judgement {
  const truth =
    claim.property === "empty"
      ? shortestWord(machine, context.budget) === undefined
      : isFiniteLanguage(machine) === (claim.property === "finite");
  return { truth, reason: () => contents(machine, "The language", context) };
}

function contents(machine: Machine, name: string, { budget, notation }: Context): string {
  const words = listWords(machine, { limit: LISTED_WORDS + 1, budget });
  const some = listed(words.slice(0, LISTED_WORDS).map((word) => quoteWord(word, notation)));
  if (words.length === 0) return `${name} has no words at all.`;
  if (words.length <= LISTED_WORDS) return `${name} has ${counted(words.length, "word")}: ${some}.`;
  const size = isFiniteLanguage(machine) ? "finitely" : "infinitely";
  return `${name} has ${size} many words, starting with ${some}.`;
}

function statesOf(term: States, scope: Scope, budget: Budget): StateSet {
  const machine = scope.machine!;
  switch (term.of) {
    case "list":
      return term.states;
    case "closure":
      return epsilonClosure(machine, term.states);
    case "move":
      return move(machine, term.states, term.word);
    case "run":
      if (term.states.length === 0) return [];
      return run({ ...machine, start: term.states }, term.word, budget).afterEachPrefix.at(-1)!;
  }
}

function valuesOf(terms: readonly States[], scope: Scope, { budget, notation }: Context): string {
  const values = terms
    .filter(({ of }) => of !== "list")
    .map(
      (term) =>
        `${quote(showStates(term, notation))} is ${quoteSet(statesOf(term, scope, budget), notation)}`,
    );
  return `${listed(values)}.`;
}

function judgeSets(claim: Sort<"sets">, scope: Scope, context: Context): Judgement {
  const left = statesOf(claim.left, scope, context.budget);
  const right = statesOf(claim.right, scope, context.budget);
  const sidesOf: Judgement["sidesOf"] = (state) => [left.includes(state), right.includes(state)];
  const state = scope.machine!.states.find((each) => refutes(claim.relation, sidesOf(each)));
  const values = (): string => valuesOf([claim.left, claim.right], scope, context);
  if (state === undefined) return { truth: true, sidesOf, reason: values };
  const [has, lacks] = left.includes(state) ? ["left", "right"] : ["right", "left"];
  return {
    truth: false,
    counterexample: state,
    sidesOf,
    reason: () =>
      `The ${has} side has ${quote(state)}, but the ${lacks} side does not: ${values()}`,
    hint: `The ${has} side has a state that the ${lacks} side lacks.`,
  };
}

export function refutes(relation: Relation, [left, right]: readonly [boolean, boolean]): boolean {
  return relation === "=" ? left !== right : left && !right;
}
