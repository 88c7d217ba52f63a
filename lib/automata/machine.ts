/** The symbol of an ε-move, and the empty word. */
export const EPSILON = "";

/** `[from, symbol, to]`. The symbol is one Unicode character, or `""` for an ε-move. */
export type Transition = readonly [from: string, symbol: string, to: string];

/** Where a machine is drawn. Lists rather than records, since a state may be named `__proto__`. */
export interface Layout {
  /** Centres in pixels, with y pointing down. */
  readonly states: readonly { readonly name: string; readonly x: number; readonly y: number }[];
  /**
   * `bend` is how far the middle of the edge lies to the left of the straight line, in pixels.
   * For a loop it is the direction from the state, in degrees clockwise from straight up.
   */
  readonly edges?: readonly { readonly from: string; readonly to: string; readonly bend: number }[];
}

/** Machine JSON: a DFA, an NFA or an ε-NFA. A missing transition rejects. */
export interface Machine {
  readonly alphabet: readonly string[];
  readonly states: readonly string[];
  readonly start: readonly string[];
  readonly accept: readonly string[];
  readonly transitions: readonly Transition[];
  readonly layout?: Layout;
}
