import type { Budget } from "../../automata/budget";
import { EPSILON, type Machine, type Transition } from "../../automata/machine";

const NONE: readonly number[] = [];

/** Within one slot: `drop` alone removes a move, `add` alone adds one, and both redirect it. */
export type Edit =
  | { readonly flip: number }
  | { readonly slot: number; readonly drop?: number; readonly add?: number };

/** A move of a run, as the slot that it leaves by and the state that it enters. */
export interface Step {
  readonly slot: number;
  readonly to: number;
}

/**
 * A machine that takes an edit and undoes it in constant time, for trying thousands of them.
 * A slot holds the targets of one state on one label, with ε as the last label. One more slot
 * holds the start states, so that moving the start is a redirection too.
 */
export class Sketch {
  readonly size: number;
  readonly epsilon: number;
  readonly startSlot: number;
  readonly targets: (readonly number[])[];
  readonly accepting: boolean[];
  private readonly labels: readonly string[];
  private readonly seen: Int32Array;
  private readonly queue: Int32Array;
  private stamp = 0;

  constructor(
    private readonly machine: Machine,
    private readonly alphabet: readonly string[],
    readonly budget: Budget,
  ) {
    const index = new Map(machine.states.map((name, q) => [name, q]));
    const accept = new Set(machine.accept);
    this.labels = [...alphabet, EPSILON];
    this.size = machine.states.length;
    this.epsilon = alphabet.length;
    this.startSlot = this.size * this.labels.length;
    budget.spend(this.startSlot + machine.transitions.length);
    this.targets = new Array<readonly number[]>(this.startSlot + 1).fill(NONE);
    this.targets[this.startSlot] = machine.start.map((name) => index.get(name)!);
    for (const [from, symbol, to] of machine.transitions) {
      const slot = this.slot(index.get(from)!, this.labels.indexOf(symbol));
      budget.spend(this.targets[slot]!.length);
      this.targets[slot] = [...this.targets[slot]!, index.get(to)!];
    }
    this.accepting = machine.states.map((name) => accept.has(name));
    this.seen = new Int32Array(this.size);
    this.queue = new Int32Array(2 * this.size);
  }

  slot(state: number, label: number): number {
    return state * (this.epsilon + 1) + label;
  }

  encode(word: string): number[] {
    return [...word].map((symbol) => this.alphabet.indexOf(symbol));
  }

  /** Looks at the machine as it would be after the edit. */
  with<T>(edit: Edit, look: () => T): T {
    this.budget.spend(4);
    if ("flip" in edit) {
      this.accepting[edit.flip] = !this.accepting[edit.flip];
      const result = look();
      this.accepting[edit.flip] = !this.accepting[edit.flip];
      return result;
    }
    const before = this.targets[edit.slot]!;
    const after = before.filter((to) => to !== edit.drop);
    if (edit.add !== undefined) after.push(edit.add);
    this.targets[edit.slot] = after;
    const result = look();
    this.targets[edit.slot] = before;
    return result;
  }

  /** `layers`, if given, receives the states after each prefix. */
  accepts(word: readonly number[], layers?: number[][]): boolean {
    const { targets, queue, seen, size, epsilon } = this;
    // The two halves of the queue take turns to hold the current states.
    let [begin, end] = [0, 0];
    let steps = 0;
    for (let i = -1; i < word.length && (i < 0 || end > begin); i++) {
      const stamp = ++this.stamp;
      const first = size - begin;
      let last = first;
      for (let at = i < 0 ? -1 : begin; at < end; at++) {
        const slot = i < 0 ? this.startSlot : this.slot(queue[at]!, word[i]!);
        for (const to of targets[slot]!) {
          steps++;
          if (seen[to] !== stamp) seen[(queue[last++] = to)] = stamp;
        }
      }
      for (let at = first; at < last; at++) {
        for (const to of targets[this.slot(queue[at]!, epsilon)]!) {
          steps++;
          if (seen[to] !== stamp) seen[(queue[last++] = to)] = stamp;
        }
      }
      begin = first;
      end = last;
      layers?.push([...queue.subarray(begin, end)]);
    }
    this.budget.spend(steps + 1);
    for (let at = begin; at < end; at++) if (this.accepting[queue[at]!]) return true;
    return false;
  }

  /** For each i, a flag for each state from which the word is accepted without its first i symbols. */
  finishers(word: readonly number[]): boolean[][] {
    const layers: boolean[][] = [];
    for (let i = word.length; i >= 0; i--) {
      const leads = (q: number, label: number, into: boolean[]): boolean =>
        this.targets[this.slot(q, label)]!.some((to) => into[to]);
      const layer = this.accepting.map((accepts, q) =>
        i === word.length ? accepts : leads(q, word[i]!, layers[i + 1]!),
      );
      for (let grew = true; grew;) {
        this.budget.spend(2 * this.size);
        grew = false;
        for (let q = this.size - 1; q >= 0; q--) {
          if (!layer[q] && leads(q, this.epsilon, layer)) grew = layer[q] = true;
        }
      }
      layers[i] = layer;
    }
    return layers;
  }

  /** A run with the fewest moves that accepts the word, from the start slot on. */
  acceptingRun(word: readonly number[]): Step[] | undefined {
    const visits: (Step & { read: number; parent: number })[] = [];
    const seen = new Set<number>();
    const enter = (slot: number, read: number, parent: number): void => {
      this.budget.spend(4 * this.targets[slot]!.length);
      for (const to of this.targets[slot]!) {
        if (seen.has(read * this.size + to)) continue;
        seen.add(read * this.size + to);
        visits.push({ slot, to, read, parent });
      }
    };
    enter(this.startSlot, 0, -1);
    for (const [i, { to, read }] of visits.entries()) {
      if (read === word.length && this.accepting[to]) {
        const run: Step[] = [];
        for (let at = i; at >= 0; at = visits[at]!.parent) run.push(visits[at]!);
        return run.reverse();
      }
      if (read < word.length) enter(this.slot(to, word[read]!), read + 1, i);
      enter(this.slot(to, this.epsilon), read, i);
    }
    return undefined;
  }

  name(state: number): string {
    return this.machine.states[state]!;
  }

  transition({ slot, to }: Step): Transition {
    const width = this.labels.length;
    return [this.name(Math.floor(slot / width)), this.labels[slot % width]!, this.name(to)];
  }

  toMachine(): Machine {
    this.budget.spend(4 * this.startSlot);
    return {
      alphabet: this.alphabet,
      states: this.machine.states,
      start: this.targets[this.startSlot]!.map((q) => this.name(q)),
      accept: this.machine.states.filter((_, q) => this.accepting[q]),
      transitions: this.targets
        .slice(0, this.startSlot)
        .flatMap((targets, slot) => targets.map((to) => this.transition({ slot, to }))),
    };
  }
}
