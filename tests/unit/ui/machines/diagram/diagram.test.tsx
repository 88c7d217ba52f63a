import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, it } from "vitest";
import { dfaDefects } from "@/lib/automata/determinism";
import { renameState } from "@/lib/drawing/state-edits";
import { highlighterFor } from "@/lib/ui/machines/diagram/highlight";
import { MachineDiagram } from "@/lib/ui/machines/diagram/machine-diagram";
import { MachineTable } from "@/lib/ui/machines/diagram/machine-table";
import { textbookMachine } from "../../../../support/cases";

const nfa = textbookMachine("ends-with-01");

describe("a defect", () => {
  const marker = highlighterFor(nfa, undefined, dfaDefects(nfa, { complete: true }));

  it("marks the edges and the cell of two moves, and nothing else of that state", () => {
    expect(
      [marker.edge("q0", "q0"), marker.edge("q0", "q1"), marker.cell("q0", "0")].map(
        ({ fault }) => fault,
      ),
    ).toEqual([true, true, true]);
    expect(
      [marker.state("q0"), marker.cell("q0", "1"), marker.edge("q1", "q2")].map(
        ({ fault }) => fault,
      ),
    ).toEqual([false, false, false]);
  });

  it("marks the state and the cell of a missing move", () => {
    expect([marker.state("q1").fault, marker.cell("q1", "0").fault]).toEqual([true, true]);
  });
});

it("describes the diagram in words, marks included", () => {
  const highlight = { active: { states: ["q0"] }, fault: { transitions: [nfa.transitions[3]] } };
  expect(
    renderToStaticMarkup(<MachineDiagram machine={nfa} label="N" highlight={highlight} />),
  ).toContain(
    "3 states. State q0, start, active: on 0,1 to q0; on 0 to q1. State q1: on 1 to q2, at fault. State q2, accepting: no moves.",
  );
});

it("gives symbols that behave alike one column", () => {
  const html = renderToStaticMarkup(
    <MachineTable machine={textbookMachine("decimals")} label="N" />,
  );
  const headings = [...html.matchAll(/<th scope="col">(.*?)</g)].map(([, text]) => text);
  expect(headings).toEqual(["State", "+,-", ".", "0,…,9", "ε"]);
});

it("shows a name as text", () => {
  const machine = renameState(nfa, "q1", "<b>");
  for (const View of [MachineDiagram, MachineTable]) {
    expect(renderToStaticMarkup(<View machine={machine} label="N" />)).toContain("&lt;b&gt;");
  }
});
