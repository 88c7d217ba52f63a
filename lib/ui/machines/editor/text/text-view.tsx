import type { ReactNode, Ref } from "react";
import type { Machine } from "../../../../automata/machine";
import { readTable } from "../../../../formats/table/read";
import { writeTable } from "../../../../formats/table/write";
import type { ViewHandle } from "../editor-sort";
import { rowOf } from "./rows";
import { TextSheet, type TextFormat } from "./text-sheet";

const TABLE: TextFormat<Machine> = {
  write: writeTable,
  read: (text, { machine, fixedAlphabet }) =>
    readTable(text, { unfinished: true, alphabet: fixedAlphabet ? machine.alphabet : undefined }),
  rowOf,
  signs: (notation) => [
    ["→", "the start mark"],
    ["*", "the accepting mark"],
    [notation.emptyWord, "the empty word"],
    ["∅", "the empty set"],
  ],
  hint: (
    <>
      The symbols head the columns, and each state has a row: <code>{"->q0 q1 q0"}</code>. Mark the
      start with <code>{"->"}</code> and accepting states with <code>*</code>. Write <code>-</code>{" "}
      for no move and <code>{"{q0,q1}"}</code> for a set.
    </>
  ),
};

export function TextView({ ref }: { ref: Ref<ViewHandle> }): ReactNode {
  return <TextSheet ref={ref} format={TABLE} />;
}
