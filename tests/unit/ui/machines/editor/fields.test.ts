import { expect, it } from "vitest";
import { withPositions } from "@/lib/drawing/placement";
import { FINITE } from "@/lib/drawing/sort";
import * as fields from "@/lib/ui/machines/editor/fields";
import { rowOf } from "@/lib/ui/machines/editor/text/rows";
import { sameValue } from "@/lib/ui/machines/editor/value";
import { textbookMachine } from "../../../../support/cases";

const nfa = textbookMachine("ends-with-01");
const nameField = (index) => fields.nameField(index, FINITE);
const alphabetField = fields.alphabetField(FINITE);

it("trims a name, and refuses one that another state has", () => {
  expect(nameField(0)(" A ", nfa).machine?.start).toEqual(["A"]);
  expect(nameField(0)("q1 ", nfa)).toEqual({ error: "Another state is already called `q1`." });
});

it("edits the alphabet, but keeps the symbols that are in use", () => {
  expect(alphabetField("0,1,a-c,ε", nfa).machine?.alphabet).toEqual([..."01abc"]);
  expect(alphabetField("0", nfa).error).toContain("must keep `1`");
});

it("finds a state's row in the text, and not a heading or a longer name", () => {
  const lines = [" 0 1", "->*0 10 0", " 10 - -", ' "a b" - -'];
  expect(["0", "10", "a b", "9"].map((state) => rowOf(state, lines))).toEqual([1, 2, 3, -1]);
});

it("knows a value that came back with its keys in another order", () => {
  const machine = withPositions(nfa);
  const states = machine.layout.states.map(({ name, x, y }) => ({ y, x, name }));
  expect(sameValue({ machine }, { machine: { layout: { states }, ...nfa } })).toBe(true);
  expect(sameValue({ machine }, { machine: nfa })).toBe(false);
  expect(sameValue({ machine }, { machine, unreadText: "" })).toBe(false);
});
