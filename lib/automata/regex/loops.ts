// Recognises a star that has been unrolled once.
import { includes } from "./includes";
import { armsOf, factorsOf, type Term, type Terms } from "./terms";

/** (RS)* for R(SR)*S, which lacks only ε. With R or S left out, that is R*R or RR*. */
export function starOfPlus(terms: Terms, { kind, parts }: Term): Term | undefined {
  if (kind !== "concat") return undefined;
  terms.budget.spend(parts.length);
  const at = parts.findIndex((loop, place) => {
    if (loop.kind !== "star") return false;
    const body = factorsOf(loop.parts[0]!);
    if (body.length !== parts.length - 1) return false;
    return body.every((part, i) => part === parts[(place + 1 + i) % parts.length]);
  });
  return at < 0 ? undefined : terms.repeat(terms.join("concat", parts.toSpliced(at, 1)), 0, null);
}

/** A star that can stand for the arm, in a union that holds ε and has the given arms. */
export function rolledUp(terms: Terms, arm: Term, arms: readonly Term[]): Term | undefined {
  const plus = starOfPlus(terms, arm);
  if (plus || arm.kind !== "concat" || arm.parts.length < 3) return plus;
  const [first, last] = [arm.parts[0]!, arm.parts.at(-1)!];
  if (first.kind !== "star" || last.kind !== "star") return undefined;
  // R* + R*S(R + S)* = (R + S)* = R* + (R + S)*SR*.
  const [inner, outer] = arms.includes(first) ? [first, last] : [last, first];
  if (!arms.includes(inner)) return undefined;
  const middle = terms.join("concat", arm.parts.slice(1, -1));
  const both = terms.repeat(terms.join("union", [inner, ...armsOf(middle)]), 0, null);
  return includes(terms, outer, both) && includes(terms, both, outer) ? outer : undefined;
}
