import { ints } from "./ints";
import { EPSILON_EDGE, type Nfa } from "./nfa";

/** A reusable set of an NFA's states that adds, tests and clears in constant time (Briggs and Torczon). */
export class StateSet {
  size = 0;
  /** The members are the first `size` items, in order of arrival. */
  readonly items: Int32Array;
  private readonly position: Int32Array;

  constructor(private readonly nfa: Nfa) {
    this.items = ints(nfa.size);
    this.position = ints(nfa.size);
  }

  clear(): void {
    this.size = 0;
  }

  has(state: number): boolean {
    const position = this.position[state]!;
    return position < this.size && this.items[position] === state;
  }

  add(state: number): void {
    if (this.has(state)) return;
    this.position[state] = this.size;
    this.items[this.size++] = state;
  }

  /** Replaces the members. */
  load(states: Iterable<number>): void {
    this.clear();
    for (const state of states) this.add(state);
  }

  /** Adds what one move on `a` reaches from the states, and returns the steps taken. */
  addMoves(states: readonly number[], a: number): number {
    const { first, symbol, target } = this.nfa;
    let steps = states.length;
    for (const state of states) {
      for (let edge = first[state]!; edge < first[state + 1]! && symbol[edge]! <= a; edge++) {
        if (symbol[edge] === a) this.add(target[edge]!);
        steps++;
      }
    }
    return steps;
  }

  /** Grows to its ε-closure, and returns the steps taken. */
  close(): number {
    const { first, symbol, target } = this.nfa;
    let steps = 0;
    for (let i = 0; i < this.size; i++) {
      const state = this.items[i]!;
      const end = first[state + 1]!;
      for (let edge = first[state]!; edge < end && symbol[edge] === EPSILON_EDGE; edge++) {
        this.add(target[edge]!);
        steps++;
      }
    }
    return steps + this.size;
  }

  toArray(): number[] {
    const states: number[] = [];
    for (let i = 0; i < this.size; i++) states.push(this.items[i]!);
    return states;
  }
}
