import { grown, ints } from "./ints";
import { Pairs } from "./pairs";
import { differs, type Finding, type Question, type Search } from "./search";

/**
 * Breadth-first search of the product of the two subset DFAs. Symbols are tried in order, so the
 * word found is the first of the shortest. It is best when either side is a DFA, and hopeless when
 * both sides have exponentially many subsets.
 */
export class ProductSearch implements Search {
  private readonly pairs: Pairs;
  /** For each pair but the first, the pair and the symbol that led to it. */
  private trail = ints(32);
  private visited = 0;

  constructor(private readonly question: Question) {
    this.pairs = new Pairs(question.budget);
    this.pairs.add(question.from[0], question.from[1]);
  }

  advance(until: number): Finding | undefined {
    const { pairs } = this;
    const { left, right, from, budget } = this.question;
    const symbols = left.nfa.alphabet.length;
    if (differs(this.question, from[0], from[1])) return [];
    for (; this.visited < pairs.size; this.visited++) {
      if (budget.spent > until) return undefined;
      budget.spend(2 * symbols);
      const p = pairs.left(this.visited);
      const q = pairs.right(this.visited);
      for (let a = 0; a < symbols; a++) {
        const nextP = left.next(p, a);
        const nextQ = right.next(q, a);
        const fresh = pairs.size;
        if (pairs.add(nextP, nextQ) !== fresh) continue;
        if (2 * fresh === this.trail.length) this.trail = grown(this.trail, 2 * pairs.size);
        this.trail[2 * fresh] = this.visited;
        this.trail[2 * fresh + 1] = a;
        if (differs(this.question, nextP, nextQ)) return this.wordTo(fresh);
      }
    }
    return "none";
  }

  private wordTo(pair: number): number[] {
    const word: number[] = [];
    for (let at = pair; at !== 0; at = this.trail[2 * at]!) word.push(this.trail[2 * at + 1]!);
    return word.reverse();
  }
}
