import { readTuringText } from "../../../formats/turing/text";
import { leftEdgeOf } from "../../../text/turing-wording";
import type { Starter } from "../../contract";

export const starter: Starter = {
  id: "configurations",
  group: "method",
  label: "Run of a Turing machine",
  detail: "The configuration after each step, until the machine halts.",
  title: "Run a Turing machine",
  statement: "The machine crosses out the last symbol of its input.",
  spec: (_, book) => ({
    given: {
      turing: readTuringText(`
        alphabet: a b
        start: q0
        accept: q2
        left edge: ${leftEdgeOf(book)}
        q0 -> q0: a, b -> R
        q0 -> q1: _ -> L
        q1 -> q2: a, b -> x, L`),
    },
    word: "abb",
  }),
};
