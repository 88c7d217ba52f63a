import { expect, test } from "vitest";
import { readContent } from "@/lib/formats/read";
import { errorsOf, machineOf } from "../support";

const part = (type: string, ...inner: string[]) =>
  `<structure type="${type}">${inner.join("")}</structure>`;
const state = (id: number, tag = "state") => `<${tag}><name>q${id}</name><id>${id}</id></${tag}>`;
const move = (from: number, label: string, to: number) =>
  `<fsa_trans><input>${label}</input>${state(from, "from")}${state(to, "to")}</fsa_trans>`;

function automaton(symbols: string[], start = state(0)): string {
  const definition = part(
    "fsa",
    part("start_state", start),
    part("transition_set", move(0, "0,1", 1), move(1, "", 0)),
    part("input_alph", ...symbols.map((symbol) => `<symbol>${symbol}</symbol>`)),
    part("final_states", state(1)),
    part("state_set", state(0), state(1)),
  );
  const point = (id: number) =>
    `<state_point><state>${id}</state><point><x>${id}0.0</x><y>5.0</y></point></state_point>`;
  const points = `<state_point_map>${point(0)}${point(1)}</state_point_map>`;
  return part("editor_panel", part("transition_graph", definition, points));
}

test("an automaton keeps its positions and its unused symbols, but not a label's comma", () => {
  expect(machineOf(readContent(automaton([..."01,2"])))).toEqual({
    alphabet: ["0", "1", "2"],
    states: ["q0", "q1"],
    start: ["q0"],
    accept: ["q1"],
    transitions: [
      ["q0", "0", "q1"],
      ["q0", "1", "q1"],
      ["q1", "", "q0"],
    ],
    layout: {
      states: [
        { name: "q0", x: 0, y: 5 },
        { name: "q1", x: 10, y: 5 },
      ],
    },
  });
});

test("an expression is read", () => {
  const file = part("regex", part("input_alph", "<symbol>a</symbol>"), "<exp>(a+λ)*</exp>");
  expect(readContent(file)).toMatchObject({ ok: true, regex: "(a+ε)*" });
});

test.each([
  [automaton(["0", "if"]), /"if" is not one character/],
  [automaton(["0"], ""), /no start state/],
  [automaton(["0"], state(7)), /no state has the id "7"/],
  [part("editor_panel", part("transition_graph", part("pda"))), /JFLAP 8 .* pushdown automaton/],
  [part("editor_panel"), /does not hold one automaton/],
])("refusal %# names its cause", (file, error) => {
  expect(errorsOf(readContent(file))).toMatch(error);
});
