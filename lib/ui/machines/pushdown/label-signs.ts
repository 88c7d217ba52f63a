import type { Notation } from "../../../automata/notation";
import { PUSHDOWN_CONVENTIONS } from "../../../context-free/pushdown/books";
import type { Sign } from "../../primitives/sign-keys";

export function labelSigns({ emptyWord, book = "sipser" }: Notation): Sign[] {
  return [
    [emptyWord, "nothing"],
    [",", "a comma"],
    [PUSHDOWN_CONVENTIONS[book].separator.trim(), "the sign before what is pushed"],
    ["|", "the bar between two moves"],
  ];
}
