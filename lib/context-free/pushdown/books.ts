import { BOOKS, DEFAULT_NOTATION, type Book, type Notation } from "../../automata/notation";
import type { Pda } from "../pda";

export interface PushdownConvention {
  readonly stackStart: readonly string[];
  /** What stands in a label between the popped and the pushed symbols. */
  readonly separator: string;
}

/** All of them accept by final state unless a problem says otherwise. */
export const PUSHDOWN_CONVENTIONS: Readonly<Record<Book, PushdownConvention>> = {
  sipser: { stackStart: [], separator: " → " },
  hopcroft: { stackStart: ["Z0"], separator: "/" },
  linz: { stackStart: ["z"], separator: "; " },
};

/** Where no course says which book it is, the first stack tells. JFLAP's Z follows Linz. */
export function notationFor(
  { stackStart: [bottom] }: Pick<Pda, "stackStart">,
  notation: Notation = DEFAULT_NOTATION,
): Notation {
  const fits = (book: Book): boolean => PUSHDOWN_CONVENTIONS[book].stackStart[0] === bottom;
  return { ...notation, book: notation.book ?? BOOKS.find(fits) ?? "linz" };
}
