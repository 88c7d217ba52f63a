import type { Starter } from "../../contract";
import { inEachDialect } from "../../examples";

export const starter: Starter = {
  id: "lower-bound",
  group: "reason",
  label: "Lower bound",
  detail: "Words that show how many states every DFA needs.",
  title: "Three states are needed",
  statement: "Consider the words over $\\{a, b\\}$ that contain `ba`.",
  spec: inEachDialect({ key: { regex: "(a+b)*ba(a+b)*" }, states: 3 }),
};
