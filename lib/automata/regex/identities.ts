// Union, concatenation and star of simplified terms, simplified by the usual identities.
import { includes } from "./includes";
import { rolledUp, starOfPlus } from "./loops";
import { armsOf, factorsOf, isNullable, type Term, type Terms } from "./terms";

/** Rules that build new parts stop here, which bounds the recursion. */
const DEEPEST = 8;
/** Rules that compare the arms of a union in pairs leave wider ones alone. */
const MOST_ARMS = 40;

export function union(terms: Terms, operands: readonly Term[]): Term {
  const given = operands.filter((operand) => operand.kind !== "empty-set");
  if (given.length < 2) return terms.join("union", given);
  let arms = [...new Set(given.flatMap(armsOf))];
  terms.budget.spend(16 * arms.length);
  if (arms.filter((arm) => arm.kind !== "symbol").length <= MOST_ARMS) {
    if (arms.some(isNullable)) {
      arms = [...new Set(arms.map((arm) => rolledUp(terms, arm, arms) ?? arm))];
    }
    arms = withoutIncluded(terms, arms);
    const factored = deeper(terms, () => factor(terms, arms));
    if (factored) return factored;
  }
  return terms.join("union", arms.sort(inReadingOrder));
}

export function concat(terms: Terms, operands: readonly Term[]): Term {
  if (operands.some((operand) => operand.kind === "empty-set")) return terms.emptySet;
  terms.budget.spend(8 * operands.length);
  const factors: Term[] = [];
  for (const operand of operands) {
    for (const next of factorsOf(operand)) append(terms, factors, next);
  }
  return terms.join("concat", factors);
}

export function star(terms: Terms, operand: Term): Term {
  // Under a star, R*, RR* and ε + R are as good as R, and R*S* is as good as R + S.
  const found = new Set([operand]);
  const arms: Term[] = [];
  for (const term of found) {
    terms.budget.spend(4);
    const plus = starOfPlus(terms, term);
    if (plus) found.add(plus);
    else if (term.kind === "union" || (isNullable(term) && term.kind !== "counted")) {
      for (const part of term.parts) found.add(part);
    } else if (term.kind !== "empty-set") arms.push(term);
  }
  const body = union(terms, deeper(terms, () => neededUnderStar(terms, arms)) ?? arms);
  if (body === terms.emptySet || body === terms.emptyWord) return terms.emptyWord;
  return body.kind === "star" ? body : terms.repeat(body, 0, null);
}

function deeper<Result>(terms: Terms, rule: () => Result): Result | undefined {
  if (terms.depth >= DEEPEST) return undefined;
  terms.depth++;
  const result = rule();
  terms.depth--;
  return result;
}

/** ε, then symbols, then longer arms. */
function inReadingOrder(left: Term, right: Term): number {
  return left.size - right.size || left.first - right.first || left.id - right.id;
}

/** R + S = S if R ⊆ S. */
function withoutIncluded(terms: Terms, arms: readonly Term[]): Term[] {
  const kept = new Set(arms);
  for (const big of arms.filter((arm) => arm.parts.length > 0).sort(inReadingOrder)) {
    if (!kept.has(big)) continue;
    for (const small of kept) if (small !== big && includes(terms, big, small)) kept.delete(small);
  }
  return [...kept];
}

/** (R + S)* = R* if S ⊆ R*, and (R + R*S)* = (R + SR*)* = (R + S)*. */
function neededUnderStar(terms: Terms, given: readonly Term[]): Term[] {
  const arms = new Set(given);
  const compound = given.filter((arm) => arm.kind === "concat");
  if (arms.size < 2 || compound.length > MOST_ARMS) return [...arms];
  for (const arm of compound) {
    arms.delete(arm);
    const others = terms.repeat(terms.join("union", [...arms]), 0, null);
    if (includes(terms, others, arm)) continue;
    const isSpare = (part: Term): boolean => isNullable(part) && includes(terms, others, part);
    const from = arm.parts.findIndex((part) => !isSpare(part));
    const to = arm.parts.findLastIndex((part) => !isSpare(part));
    if (from >= 0) arms.add(withoutSpareChoices(terms, arm.parts.slice(from, to + 1), others));
  }
  return [...arms];
}

/** Drops from the first union among the factors each arm with which the product lies in `known`. */
function withoutSpareChoices(terms: Terms, factors: readonly Term[], known: Term): Term {
  const at = factors.findIndex((part) => part.kind === "union");
  if (at < 0 || factors[at]!.parts.length > MOST_ARMS) return terms.join("concat", factors);
  const choosing = (choice: Term): Term => terms.replacing(factors, at, choice);
  const needed = factors[at]!.parts.filter((arm) => !includes(terms, known, choosing(arm)));
  return needed.length > 0 ? choosing(terms.join("union", needed)) : terms.emptySet;
}

/** RS + RT = R(S + T) and SR + TR = (S + T)R, for the first R that makes the union shorter. */
function factor(terms: Terms, arms: readonly Term[]): Term | undefined {
  for (const end of [0, -1]) {
    const seen = new Set<Term>();
    for (const arm of arms) {
      const shared = arm.kind === "concat" ? arm.parts.at(end) : undefined;
      if (!shared || seen.has(shared)) continue;
      seen.add(shared);
      terms.budget.spend(arms.length);
      const group = arms.filter((other) => factorsOf(other).at(end) === shared);
      // R may itself be a union, whose arms now lie among the others.
      const spread = shared.kind === "union" && shared.parts.every((part) => arms.includes(part));
      const members = spread ? [...group, shared] : group;
      if (members.length < 2) continue;
      const merged = factorOut(terms, members, end);
      if (merged.size >= members.reduce((sum, member) => sum + member.size + 1, -1)) continue;
      const used = new Set(members.flatMap(armsOf));
      return union(terms, [...arms.filter((other) => !used.has(other)), merged]);
    }
  }
  return undefined;
}

/** Takes out as many factors as all the terms share at their start (0) or their end (-1). */
function factorOut(terms: Terms, members: readonly Term[], end: number): Term {
  const oriented = (factors: readonly Term[]): readonly Term[] =>
    end === 0 ? factors : factors.toReversed();
  const lists = members.map((member) => oriented(factorsOf(member)));
  const model = lists[0]!;
  let length = 1;
  while (length < model.length && lists.every((list) => list[length] === model[length])) length++;
  const rests = lists.map((list) => terms.join("concat", oriented(list.slice(length))));
  return concat(terms, oriented([...model.slice(0, length), union(terms, rests)]));
}

/** Adds a factor to a concatenation, merging it with those before it where it can. */
function append(terms: Terms, factors: Term[], given: Term): void {
  let next = given;
  while (isNullable(next) && factors.length > 0) {
    const last = factors.at(-1)!;
    const merged = isNullable(last) ? merge(terms, last, next) : undefined;
    if (!merged) break;
    factors.pop();
    next = merged;
  }
  const rewritten = next.kind === "star" && deeper(terms, () => afterItsBody(terms, factors, next));
  if (!rewritten) factors.push(next);
}

/** Rewrites the end of the factors, if that is shorter than to add R* after the R they end in. */
function afterItsBody(terms: Terms, factors: Term[], loop: Term): boolean {
  const body = factorsOf(loop.parts[0]!);
  const at = factors.length - body.length;
  if (at < 0 || body.some((part, i) => part !== factors[at + i])) return false;
  // RR* = R*R, which lets the star meet what comes before; and (S*T)*S*T = (S + T)*T.
  const from = Math.max(0, at - 1);
  const old = terms.join("concat", [...factors.slice(from), loop]);
  const turned = concat(terms, [...factors.slice(from, at), loop, ...body]);
  if (turned.size >= old.size) return false;
  factors.length = from;
  for (const part of factorsOf(turned)) append(terms, factors, part);
  return true;
}

/** One star for two neighbours that both hold ε. */
function merge(terms: Terms, left: Term, right: Term): Term | undefined {
  if (left.kind === "star" && includes(terms, left, right)) return left;
  if (right.kind === "star" && includes(terms, right, left)) return right;
  if (left.kind !== "star" || right.kind !== "star") return undefined;
  return deeper(terms, () => denest(terms, left, right, -1) ?? denest(terms, right, left, 0));
}

/** R*(SR*)* = (R + S)* = (R*S)*R*, where `end` is the end of the outer body that should be R*. */
function denest(terms: Terms, inner: Term, outer: Term, end: number): Term | undefined {
  const factors = factorsOf(outer.parts[0]!);
  if (factors.at(end) !== inner) return undefined;
  const rest = terms.join("concat", factors.toSpliced(end, 1));
  return star(terms, union(terms, [inner.parts[0]!, rest]));
}
