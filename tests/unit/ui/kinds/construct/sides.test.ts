import { expect, test } from "vitest";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { specSchema } from "@/lib/exercises/kinds/construct/spec";
import { viewOf } from "@/lib/exercises/kinds/construct/view";
import { sidesOf } from "@/lib/ui/kinds/construct/sides";
import { textbookMachine } from "@/tests/support/cases";

const machine = textbookMachine("ends-with-01");
const key = { regex: "(0+1)*11" };

test.each([
  [{ preset: "convert", given: [{ machine }] }, ["Your DFA", "The given NFA"]],
  [{ preset: "from-regex", given: [key] }, ["Your NFA", "The given expression"]],
  [{ preset: "describe", answer: "dfa", key }, ["Your DFA"]],
  [{ preset: "repair", answer: "nfa", given: [{ machine }], key }, ["Your NFA"]],
  [
    { preset: "operation", operation: "union", answer: "nfa", given: [{ machine }, key] },
    ["Your NFA", "A", "B"],
  ],
])("the counterexample plays beside what is given: %#", (spec, labels) => {
  const view = viewOf(specSchema.parse(spec), DEFAULT_NOTATION);
  expect(sidesOf(view, { machine }).map(({ label }) => label)).toEqual(labels);
});
