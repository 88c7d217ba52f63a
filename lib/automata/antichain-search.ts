import type { Finding, Question, Search } from "./search";
import { StateSet } from "./state-set";
import type { Subsets } from "./subsets";

/** One way round: looks for a word that `mine` accepts and `theirs` rejects. */
interface Direction {
  readonly mine: Subsets;
  readonly theirs: Subsets;
  /** For each of my states, the pairs whose subsets include no other's. */
  readonly antichains: Map<number, Pair[]>;
  /** Scratch space for one of their subsets. */
  readonly marked: StateSet;
}

/** A word leads to `state`, among others, on one side, and to just `subset` on the other. */
interface Pair {
  readonly direction: Direction;
  readonly state: number;
  readonly subset: number;
  readonly members: Int32Array;
  readonly depth: number;
  readonly parent: Pair | undefined;
  readonly symbol: number;
  dropped: boolean;
}

/** A pair is an object with a view of its members, far larger than an integer. */
const PAIR_STEPS = 60;

/**
 * Breadth-first search with antichains (De Wulf, Doyen, Henzinger and Raskin, 2006). Whatever word
 * tells (p, S) apart also tells (p, T) apart if T ⊆ S, so only the least subsets are followed.
 * The word found is a shortest one, though not always the first. It can be exponentially faster
 * than product search, but is quadratic where few subsets include one another.
 */
export class AntichainSearch implements Search {
  private readonly queue: Pair[] = [];
  private visited = 0;
  private witness: Pair | undefined;

  /** Words longer than `maxLength` are not looked for. */
  constructor(
    private readonly question: Question,
    private readonly maxLength = Infinity,
  ) {
    const { left, right, from, eitherWay } = question;
    this.begin(left, right, from[0], from[1]);
    if (eitherWay) this.begin(right, left, from[1], from[0]);
  }

  advance(until: number): Finding | undefined {
    for (; !this.witness && this.visited < this.queue.length; this.visited++) {
      if (this.question.budget.spent > until) return undefined;
      const pair = this.queue[this.visited]!;
      if (!pair.dropped && pair.depth < this.maxLength) this.follow(pair);
    }
    if (!this.witness) return "none";
    const word: number[] = [];
    for (let pair = this.witness; pair.parent; pair = pair.parent) word.push(pair.symbol);
    return word.reverse();
  }

  private begin(mine: Subsets, theirs: Subsets, states: number, subset: number): void {
    this.question.budget.spend(theirs.nfa.size);
    const direction = { mine, theirs, antichains: new Map(), marked: new StateSet(theirs.nfa) };
    this.offer(direction, states, subset, undefined, 0);
  }

  private follow(pair: Pair): void {
    const { direction, state, subset } = pair;
    const { mine, theirs } = direction;
    const alone = mine.closureOf([state]);
    for (let a = 0; a < mine.nfa.alphabet.length; a++) {
      this.offer(direction, mine.next(alone, a), theirs.next(subset, a), pair, a);
    }
  }

  /** Queues a pair for each member of my subset `states`, unless an earlier pair subsumes it. */
  private offer(
    direction: Direction,
    states: number,
    subset: number,
    parent: Pair | undefined,
    symbol: number,
  ): void {
    const { mine, theirs, antichains, marked } = direction;
    const { budget } = this.question;
    const candidates = mine.members(states);
    budget.spend(8 + candidates.length);
    if (candidates.length === 0) return;
    const members = theirs.members(subset);
    budget.spend(members.length);
    marked.load(members);
    const depth = parent ? parent.depth + 1 : 0;

    for (const state of candidates) {
      const antichain = antichains.get(state) ?? [];
      if (antichain.some((old) => this.within(old.members, marked, 0))) continue;
      budget.spend(PAIR_STEPS);
      const pair = { direction, state, subset, members, depth, parent, symbol, dropped: false };
      const survivors = antichain.filter((old) => {
        if (!this.within(old.members, marked, old.members.length - members.length)) return true;
        // A shallower pair must still be followed, or the word found might not be shortest.
        if (old.depth === depth) old.dropped = true;
        return false;
      });
      survivors.push(pair);
      antichains.set(state, survivors);
      this.queue.push(pair);
      if (mine.nfa.accepting[state] === 1 && !theirs.accepts(subset)) this.witness ??= pair;
    }
  }

  /**
   * Whether at most `spare` of the members lie outside the set. With no spare they are a subset of
   * it; with as many as they outnumber it by, they include it.
   */
  private within(members: Int32Array, set: StateSet, spare: number): boolean {
    let left = spare;
    let i = 0;
    while (left >= 0 && i < members.length) if (!set.has(members[i++]!)) left--;
    this.question.budget.spend(2 + i);
    return left >= 0;
  }
}
