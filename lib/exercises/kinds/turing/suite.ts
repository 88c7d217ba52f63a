import { Budget } from "../../../automata/budget";
import { acceptor } from "../../../automata/run";
import { dataKey } from "../../../drawing/sort";
import { lengthOf, testWords } from "../../../turing/test-words";
import { machineOf } from "../../language/source";
import { seededRandom } from "../../variants/random";
import { oracleOf, type Wanted } from "./key";
import { examplesOf, spelled, type TuringSpec } from "./spec";

export interface Case {
  readonly word: string;
  readonly wanted: Wanted;
}

/** The words that every answer to a problem is run on. They depend on the spec alone. */
export interface Suite {
  /** Shortest first. */
  readonly cases: readonly Case[];
  /** Those that partial credit is counted on. */
  readonly scored: readonly Case[];
}

// These numbers and the seed are part of the mark: a change needs a new GRADER_VERSION.
const SCORED_PER_SIDE = 50;
/** A table of all words up to this length earns nothing. */
const TABLE_LENGTH = 8;
const KEY_STEPS = 60_000_000;
const MOST_KEPT = 48;

const kept = new Map<string, Suite>();

/**
 * For running a key on all the words. That is done once for a problem and checked when it is
 * published, so it is charged to no answer, and no outcome depends on what is kept.
 */
export function keyBudget(): Budget {
  return new Budget(KEY_STEPS);
}

export function suiteOf(spec: TuringSpec): Suite {
  const name = dataKey(spec);
  const suite = kept.get(name) ?? makeSuite(spec, keyBudget());
  kept.delete(name);
  if (kept.size >= MOST_KEPT) kept.delete(kept.keys().next().value!);
  kept.set(name, suite);
  return suite;
}

export function inputsOf(spec: TuringSpec, budget: Budget): (word: string) => boolean {
  if (spec.inputs === undefined) return () => true;
  return acceptor(machineOf({ regex: spec.inputs }, spec, budget), budget);
}

/** `effort` and `seed` are for measuring what grading misses. */
export function makeSuite(spec: TuringSpec, budget: Budget, effort = 1, seed = 0): Suite {
  const oracle = remembered(oracleOf(spec.key, spec, budget));
  const isInput = remembered(inputsOf(spec, budget));
  const { accept, reject, outputs } = examplesOf(spec);
  const examples = [...accept, ...reject, ...outputs.map(([input]) => input)];
  const random = seededRandom(seed);
  const { short, long } = testWords({
    alphabet: spec.alphabet,
    longest: spec.longest,
    given: [...examples, ...spec.longWords.map((text) => spelled(text, spec))],
    isInside: spec.task === "compute" ? isInput : (word) => oracle(word) === true,
    draw: (count) => random.below(count),
    effort,
  });
  const casesOf = (words: readonly string[]): Case[] =>
    words.filter(isInput).map((word) => ({ word, wanted: oracle(word) }));
  const [chosen, all] = [casesOf(long), casesOf([...short, ...long])];

  const unseen = ({ word }: Case): boolean => !examples.includes(word);
  const isLong = ({ word }: Case): boolean => lengthOf(word) > TABLE_LENGTH;
  const tiers = [chosen.filter(isLong), all.filter(isLong), all].map((tier) => tier.filter(unseen));
  const sides = spec.task === "compute" ? [takesWork(all)] : [true, false].map(wants);
  const scored = sides.flatMap((side) =>
    spread(tiers.map((tier) => tier.filter(side)).find(({ length }) => length > 0) ?? []),
  );
  return { cases: all, scored };
}

function wants(verdict: boolean): (one: Case) => boolean {
  return ({ wanted }) => wanted === verdict;
}

/** Leaves out what a machine gets right by doing nothing, by erasing, or by giving one output always. */
function takesWork(cases: readonly Case[]): (one: Case) => boolean {
  const counts = new Map<Wanted, number>();
  for (const { wanted } of cases) counts.set(wanted, (counts.get(wanted) ?? 0) + 1);
  const [commonest] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  return ({ word, wanted }) => wanted !== word && wanted !== "" && wanted !== commonest;
}

function spread(cases: readonly Case[]): Case[] {
  const count = Math.min(cases.length, SCORED_PER_SIDE);
  return Array.from({ length: count }, (_, i) => cases[Math.floor((i * cases.length) / count)]!);
}

function remembered<Value>(of: (word: string) => Value): (word: string) => Value {
  const known = new Map<string, Value>();
  return (word) => {
    const value = known.get(word) ?? of(word);
    known.set(word, value);
    return value;
  };
}
