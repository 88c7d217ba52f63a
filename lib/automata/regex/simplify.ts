import { concat, star, union } from "./identities";
import { type Bounds, childrenOf, foldRegex, type Regex } from "./syntax";
import { isNullable, type Term, type Terms } from "./terms";

/** The same language by the usual identities: shorter as a rule, though not always the shortest. */
export function toTerm(terms: Terms, regex: Regex): Term {
  const combine = (node: Regex, parts: Term[]): Term => {
    switch (node.kind) {
      case "empty-set":
        return terms.emptySet;
      case "empty-word":
        return terms.emptyWord;
      case "symbol":
        return terms.symbol(node.symbol);
      case "class":
        return union(
          terms,
          node.symbols.map((symbol) => terms.symbol(symbol)),
        );
      case "union":
        return union(terms, parts);
      case "concat":
        return concat(terms, parts);
      case "repeat":
        return repeat(terms, parts[0]!, node);
    }
  };
  return foldRegex(regex, combine, (node) => {
    terms.budget.spend(4);
    return childrenOf(node);
  });
}

/** Counts are kept as they are, since writing them out would only lengthen the expression. */
function repeat(terms: Terms, body: Term, { min, max }: Bounds): Term {
  if (max === 0) return terms.emptyWord;
  if (max === null && (min === 0 || isNullable(body))) return star(terms, body);
  if (body.kind === "empty-set") return min === 0 ? terms.emptyWord : body;
  if (body.kind === "empty-word" || body.kind === "star") return body;
  if (max === 1) return min === 0 ? union(terms, [terms.emptyWord, body]) : body;
  return terms.repeat(body, min, max);
}
