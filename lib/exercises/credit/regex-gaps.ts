// What one part of an expression may match, if the rest stays. Sets of the key's states are bits.
import type { Budget } from "../../automata/budget";
import type { Dfa } from "../../automata/dfa";
import type { Machine, Transition } from "../../automata/machine";
import type { ParsedRegex, Regex } from "../../automata/regex/syntax";

export const LARGEST_KEY = 30;

/** Each word that fills it must lead the key from every state of `from` to a state of `into`. */
export interface Gap {
  readonly part: ParsedRegex;
  readonly from: number;
  readonly into: number;
}

export class Gaps {
  constructor(
    private readonly key: Dfa,
    private readonly budget: Budget,
  ) {}

  whole(part: ParsedRegex): Gap {
    return { part, from: 1, into: this.statesWhere((q) => this.key.accepting[q] === 1) };
  }

  /** Whether the part, as it is, lets no unwanted word through. */
  isKept({ part, from, into }: Gap): boolean {
    return (this.after(part, from) & ~into) === 0;
  }

  /** The gaps one level down. The body of a star may have several. */
  inner({ part, from, into }: Gap): Gap[] {
    if (part.kind === "union") return part.parts.map((each) => ({ part: each, from, into }));
    if (part.kind === "concat") {
      const along = (parts: readonly Regex[], states: number): number =>
        parts.reduce((reached, each) => this.after(each, reached), states);
      return part.parts.map((each, i) => ({
        part: each,
        from: along(part.parts.slice(0, i), from),
        into: this.statesWhere((q) => (along(part.parts.slice(i + 1), 1 << q) & ~into) === 0),
      }));
    }
    if (part.kind !== "repeat" || part.min > 1) return [];
    if (part.max !== null) return part.max === 1 ? [{ part: part.body, from, into }] : [];
    // Between two rounds the key has to stay within some set of states.
    const between = new Set([this.after(part, from) & into, from & into, into]);
    return [...between].map((set) => ({ part: part.body, from: from | set, into: set }));
  }

  /** All the words that fill the gap. */
  filling({ from, into }: Gap): Machine {
    const { alphabet } = this.key;
    const sets = new Set([from]);
    const transitions: Transition[] = [];
    for (const set of sets) {
      this.budget.spend(16 * alphabet.length);
      for (const symbol of alphabet) {
        const next = this.step(set, [symbol]);
        sets.add(next);
        transitions.push([`in${set}`, symbol, `in${next}`]);
      }
    }
    const named = (some: number[]): string[] => some.map((set) => `in${set}`);
    const accept = named([...sets].filter((set) => (set & ~into) === 0));
    return { alphabet, states: named([...sets]), start: named([from]), accept, transitions };
  }

  private after(part: Regex, states: number): number {
    this.budget.spend(1);
    switch (part.kind) {
      case "empty-set":
        return 0;
      case "empty-word":
        return states;
      case "symbol":
        return this.step(states, [part.symbol]);
      case "class":
        return this.step(states, part.symbols);
      case "union":
        return part.parts.reduce((all, each) => all | this.after(each, states), 0);
      case "concat":
        return part.parts.reduce((reached, each) => this.after(each, reached), states);
      case "repeat": {
        let reached = 0;
        for (let [at, count] = [states, 0]; at !== 0; count++) {
          if (count >= part.min) [at, reached] = [at & ~reached, reached | at];
          if (count === part.max) break;
          at = this.after(part.body, at);
        }
        return reached;
      }
    }
  }

  private step(states: number, symbols: readonly string[]): number {
    const { alphabet, next, size } = this.key;
    this.budget.spend(size * symbols.length);
    let reached = 0;
    for (const a of symbols.map((symbol) => alphabet.indexOf(symbol))) {
      for (let q = 0; q < size; q++) {
        if ((states >> q) & 1) reached |= 1 << next[q * alphabet.length + a]!;
      }
    }
    return reached;
  }

  private statesWhere(holds: (state: number) => boolean): number {
    let states = 0;
    for (let q = 0; q < this.key.size; q++) if (holds(q)) states |= 1 << q;
    return states;
  }
}
