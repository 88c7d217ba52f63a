import type { Dialect } from "../notation";
import { type Bounds, childrenOf, foldRegex, type Regex } from "./syntax";

/** Fewer copies than this read better written out. */
const FEWEST_COPIES = 4;

/**
 * Writes a simplified expression with the shorthands of a dialect: powers, one or more, and in
 * posix also `?` and classes. Equal parts must be the same object, as those of terms are.
 */
export function abbreviate(regex: Regex, dialect: Dialect): Regex {
  const done = new Map<Regex, Regex>();
  const shorten = (node: Regex, parts: Regex[]): Regex => {
    if (node.kind === "repeat") return { ...node, body: parts[0]! };
    if (node.kind === "union") return dialect === "posix" ? posixUnion(parts) : { ...node, parts };
    if (node.kind !== "concat") return node;
    const runs = countRuns(node.parts, dialect).flatMap(({ body, min, max }): Regex[] => {
      const short = done.get(body)!;
      if (min !== max || min >= FEWEST_COPIES) return [{ kind: "repeat", body: short, min, max }];
      return Array.from({ length: min }, () => short);
    });
    return joined("concat", runs);
  };
  return foldRegex<Regex>(
    regex,
    (node, parts) => done.get(node) ?? done.set(node, shorten(node, parts)).get(node)!,
    (node) => (done.has(node) ? [] : childrenOf(node)),
  );
}

type Run = Bounds & { readonly body: Regex };

function countRuns(factors: readonly Regex[], dialect: Dialect): Run[] {
  const runs: Run[] = [];
  for (const factor of factors) {
    const run: Run = factor.kind === "repeat" ? factor : { body: factor, min: 1, max: 1 };
    const last = runs.at(-1);
    const max = last?.max && run.max && last.max + run.max;
    // In a textbook 00* is usual, but not the same with all ten digits.
    const isLong = run.body.kind === "union" && run.body.parts.length >= FEWEST_COPIES;
    if (last?.body === run.body && (max || dialect === "posix" || isLong)) {
      runs[runs.length - 1] = { body: run.body, min: last.min + run.min, max: max ?? null };
    } else runs.push(run);
  }
  return runs;
}

function posixUnion(arms: readonly Regex[]): Regex {
  const symbols = arms.flatMap((arm) => (arm.kind === "symbol" ? [arm.symbol] : []));
  const rest = arms.filter((arm) => arm.kind !== "empty-word");
  const body = joined(
    "union",
    symbols.length < 2
      ? rest
      : [{ kind: "class", symbols, any: false }, ...rest.filter((arm) => arm.kind !== "symbol")],
  );
  return rest.length < arms.length ? { kind: "repeat", body, min: 0, max: 1 } : body;
}

function joined(kind: "union" | "concat", parts: Regex[]): Regex {
  return parts.length === 1 ? parts[0]! : { kind, parts };
}
