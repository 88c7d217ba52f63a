export const DIALECTS = ["textbook", "posix"] as const;
export const EMPTY_WORD_SIGNS = ["ε", "λ", "Λ"] as const;
export const UNION_SIGNS = ["+", "∪"] as const;
export const SET_BRACKETS = ["{}", "[]"] as const;
/** Sipser; Hopcroft and Ullman; Linz, whom JFLAP follows. */
export const BOOKS = ["sipser", "hopcroft", "linz"] as const;

/** What is read as the empty word everywhere, whichever sign the course displays. */
export const EMPTY_WORD_LETTERS = "εϵλΛ";

export type Dialect = (typeof DIALECTS)[number];
export type Book = (typeof BOOKS)[number];

/** How a course reads regular expressions, and the signs it displays. */
export interface Notation {
  readonly dialect: Dialect;
  readonly emptyWord: (typeof EMPTY_WORD_SIGNS)[number];
  readonly setBrackets: (typeof SET_BRACKETS)[number];
  /** In the textbook dialect. It is `+` if it is left out. */
  readonly unionSign?: (typeof UNION_SIGNS)[number];
  /** Sets labels, and what new problems and answers start from. No mark depends on it. */
  readonly book?: Book;
}

export const DEFAULT_NOTATION: Notation = {
  dialect: "textbook",
  emptyWord: "ε",
  setBrackets: "{}",
};

export function unionSignOf({
  dialect,
  unionSign,
}: Pick<Notation, "dialect" | "unionSign">): string {
  return dialect === "posix" ? "|" : (unionSign ?? "+");
}

/** A word or a symbol for display: the empty word is never a blank. */
export function showWord(word: string, notation: Notation = DEFAULT_NOTATION): string {
  return word === "" ? notation.emptyWord : word;
}

export function showSet(names: readonly string[], notation: Notation = DEFAULT_NOTATION): string {
  if (names.length === 0) return "∅";
  return notation.setBrackets === "{}" ? `{${names.join(",")}}` : `[${names.join(",")}]`;
}
