import { factorsOf, isNullable, type Term, type Terms } from "./terms";

/** The answer is "no" from here on, which bounds the recursion. */
const DEEPEST = 12;
/** Longer concatenations are not lined up, since that is quadratic. */
const MOST_FACTORS = 40;

/** Whether the shapes of the terms prove that `small` ⊆ `big`. A "no" only means "not seen". */
export function includes(terms: Terms, big: Term, small: Term, depth = 0): boolean {
  terms.budget.spend(2);
  if (big === small || small.kind === "empty-set") return true;
  if (small.kind === "empty-word") return isNullable(big);
  if (small.shortest < big.shortest || (small.symbols & ~big.symbols) !== 0) return false;
  if (big.parts.length === 0 || depth > DEEPEST) return false;

  const known = terms.inclusions.get(big) ?? new Map<Term, boolean>();
  let answer = known.get(small);
  if (answer === undefined) {
    terms.budget.spend(32 + 8 * big.parts.length);
    terms.inclusions.set(big, known);
    const inParts: Includes = (outer, inner) => includes(terms, outer, inner, depth + 1);
    answer = byShape(big, small, inParts) || byCases(terms, big, small, inParts);
    known.set(small, answer);
  }
  return answer;
}

type Includes = (big: Term, small: Term) => boolean;

function byShape(big: Term, small: Term, includes: Includes): boolean {
  if (small.kind === "union") return small.parts.every((arm) => includes(big, arm));
  if (big.kind === "union") return big.parts.some((arm) => includes(arm, small));
  if (big.kind === "concat") return linesUp(big.parts, factorsOf(small), includes);
  if (big.kind !== "star") return false;
  if (includes(big.parts[0]!, small)) return true;
  // A star is closed under concatenation and repetition.
  return small.parts.length > 0 && small.parts.every((part) => includes(big, part));
}

/** R(S + T) lies in a star if RS and RT do. Only one union is split, or the cases would multiply. */
function byCases(terms: Terms, big: Term, small: Term, includes: Includes): boolean {
  if (big.kind !== "star" || small.kind !== "concat" || small.size > MOST_FACTORS) return false;
  const isUnion = (part: Term): boolean => part.kind === "union";
  const at = small.parts.findIndex(isUnion);
  if (at < 0 || at !== small.parts.findLastIndex(isUnion)) return false;
  return small.parts[at]!.parts.every((arm) =>
    includes(big, terms.replacing(small.parts, at, arm)),
  );
}

/** Whether each factor of `big` in turn can take none of `small`'s, one, or if a star many. */
function linesUp(big: readonly Term[], small: readonly Term[], includes: Includes): boolean {
  if (Math.max(big.length, small.length) > MOST_FACTORS) return false;
  let taken = new Set([0]);
  for (const factor of big) {
    const next = new Set(isNullable(factor) ? taken : []);
    // A set visits what is added to it meanwhile, which lets a star go round again.
    for (const count of factor.kind === "star" ? next : taken) {
      if (count < small.length && includes(factor, small[count]!)) next.add(count + 1);
    }
    taken = next;
  }
  return taken.has(small.length);
}
