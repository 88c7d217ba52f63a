import type { Budget } from "../../automata/budget";
import { shortestContexts, type Contexts } from "../contexts";
import { usefulVariables, type Numbered } from "../numbered";
import { postorder } from "../postorder";
import { binaryForm } from "./binary";
import { EMPTY_WORD, NO_WORDS, type WordSets } from "./word-sets";

/**
 * The words of each variable at each length, made one length after another. A variable that always
 * has k symbols around it stays k lengths behind, since its longer words are not needed yet.
 */
export class Slices {
  readonly grammar: Numbered;
  readonly contexts: Contexts;
  /** The useful variables, each after those that it can turn into, cycles apart. */
  readonly order: readonly number[];
  /** For each variable, the symbols that it can turn into with nothing beside them. */
  private readonly units: readonly (readonly number[])[];
  /** The variables by how far they stay behind, the furthest first. */
  private readonly layers: readonly (readonly [lag: number, variables: readonly number[]])[];
  private readonly terminals: readonly number[];
  private readonly slices: number[][];
  /** For each variable, the lengths above 0 at which it has words. */
  private readonly lengths: number[][];
  private made = 0;
  private longestSeen = 1;

  constructor(
    given: Numbered,
    private readonly sets: WordSets,
    private readonly budget: Budget,
  ) {
    const grammar = (this.grammar = binaryForm(given, budget));
    const { rules, rulesOf, shortest } = grammar;
    const vanishes = (symbol?: number): boolean => symbol === undefined || shortest[symbol] === 0;
    this.units = rulesOf.map((own) =>
      own.flatMap((rule) => rules[rule]!.body.filter((_, at, body) => vanishes(body[1 - at]))),
    );
    this.order = postorder(usefulVariables(grammar), this.units);
    this.contexts = shortestContexts(grammar, budget);
    const layers = new Map(this.order.map((v) => [this.contexts.length[v]!, [] as number[]]));
    for (const variable of this.order) layers.get(this.contexts.length[variable]!)!.push(variable);
    this.layers = [...layers].sort(([a], [b]) => b - a);
    this.terminals = sets.alphabet.map((_, a) => sets.symbol(a));
    this.slices = shortest.map((length) => [length === 0 ? EMPTY_WORD : NO_WORDS]);
    this.lengths = shortest.map(() => []);
  }

  /** The words of the language that have this length. */
  at(length: number): number {
    for (; this.made < length; this.made++) {
      this.budget.spend(this.layers.length);
      for (const [lag, variables] of this.layers) {
        if (lag <= this.made) this.extend(variables, this.made + 1 - lag);
      }
    }
    return this.of(this.grammar.start, length);
  }

  /** The same for any symbol, as far as those that `at` has made need it. */
  of(symbol: number, length: number): number {
    if (symbol >= 0) return this.slices[symbol]![length] ?? NO_WORDS;
    return length === 1 ? this.terminals[~symbol]! : NO_WORDS;
  }

  /** A longer word would have a part between the longest seen and twice that, so there is none. */
  get isExhausted(): boolean {
    return this.made - (this.layers[0]?.[0] ?? 0) >= 2 * this.longestSeen;
  }

  private extend(order: readonly number[], length: number): void {
    const { slices, sets } = this;
    for (const variable of order) slices[variable]![length] = this.fromShorter(variable, length);
    for (let changed = true; changed;) {
      changed = false;
      for (const variable of order) {
        const [own, units] = [slices[variable]!, this.units[variable]!];
        const before = own[length]!;
        this.budget.spend(2 + 4 * units.length);
        for (const unit of units) own[length] = sets.union(own[length]!, this.of(unit, length));
        changed ||= own[length] !== before;
      }
    }
    for (const variable of order) {
      if (slices[variable]![length] === NO_WORDS) continue;
      this.lengths[variable]!.push(length);
      this.longestSeen = Math.max(this.longestSeen, length);
    }
  }

  /** The words that a rule makes of two parts, neither of them empty. */
  private fromShorter(variable: number, length: number): number {
    const { sets, grammar } = this;
    let words = NO_WORDS;
    for (const rule of grammar.rulesOf[variable]!) {
      const { body } = grammar.rules[rule]!;
      if (body.length < 2) continue;
      const [first, second] = [body[0]!, body[1]!];
      const splits = first < 0 ? [1] : second < 0 ? [length - 1] : this.lengths[first]!;
      this.budget.spend(4 + 2 * splits.length);
      for (const split of splits) {
        if (split === 0 || split >= length) break;
        const product = sets.concat(this.of(first, split), this.of(second, length - split));
        words = sets.union(words, product);
      }
    }
    return words;
  }
}
