import type { Starter } from "../../contract";
import { NFA } from "../../examples";

export const starter: Starter = {
  id: "trace",
  group: "method",
  label: "Trace of a word",
  detail: "The set of states after each prefix of a word.",
  title: "Run an NFA",
  statement: "Follow every branch at once.",
  spec: () => ({ given: NFA, word: "baab" }),
};
