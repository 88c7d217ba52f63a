import type { ReactNode, Ref } from "react";
import { attempt } from "../../../formats/reading";
import { readTuringText, writeTuringText } from "../../../formats/turing/text";
import type { TuringMachine } from "../../../turing/machine";
import type { ViewHandle } from "../editor/editor-sort";
import { arrowRowOf, TextSheet, type TextFormat } from "../editor/text/text-sheet";

/** The editor has controls of its own for the alphabet and the left edge. */
const FORMAT: TextFormat<TuringMachine> = {
  write: (machine) => writeTuringText({ ...machine, alphabet: [], leftEdge: "none" }),
  read: (text, { machine: { alphabet, leftEdge } }) =>
    attempt(() => {
      const read = readTuringText(text);
      const machine = {
        ...read,
        alphabet: read.alphabet.length > 0 ? read.alphabet : alphabet,
        leftEdge: /^\s*left edge\s*:/im.test(text) ? read.leftEdge : leftEdge,
      };
      return { machine, warnings: [] };
    }),
  rowOf: arrowRowOf,
  signs: () => [
    ["→", "an arrow"],
    ["⊔", "the blank"],
    ["|", "the bar between two moves"],
  ],
  hint: (
    <>
      Each arrow has a line: <code>{"q0 -> q1: a -> x, R | _ -> L"}</code>, where <code>_</code> is
      the blank. Name the other states in lines such as <code>start: q0</code>,{" "}
      <code>accept: yes</code> and <code>reject: no</code>.
    </>
  ),
};

export function TextView({ ref }: { ref: Ref<ViewHandle> }): ReactNode {
  return <TextSheet ref={ref} format={FORMAT} />;
}
