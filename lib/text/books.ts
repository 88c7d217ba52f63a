import type { Book } from "../automata/notation";

export const BOOK_NAMES: Readonly<Record<Book, string>> = {
  sipser: "Sipser",
  hopcroft: "Hopcroft and Ullman",
  linz: "Linz, JFLAP",
};
