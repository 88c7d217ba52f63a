import type { ReactNode } from "react";
import type { Machine } from "../../../automata/machine";
import { MachineDiagram } from "../../machines/diagram/machine-diagram";
import { Callout } from "../../primitives/callout";
import { Card } from "../../primitives/card";
import { Hint } from "../../primitives/stack";

const SLIP = ["C", "0", "C"] as const;

const STUDENTS_DFA: Machine = {
  alphabet: ["0", "1"],
  states: ["A", "B", "C"],
  start: ["A"],
  accept: ["C"],
  transitions: [
    ["A", "0", "A"],
    ["A", "1", "B"],
    ["B", "0", "C"],
    ["B", "1", "B"],
    ["C", "1", "B"],
    SLIP,
  ],
  layout: { states: ["A", "B", "C"].map((name, at) => ({ name, x: at * 140, y: 0 })) },
};

export function FeedbackExample(): ReactNode {
  return (
    <Card title="What feedback looks like">
      <Hint>A student’s DFA for the words that end with 10.</Hint>
      <MachineDiagram
        machine={STUDENTS_DFA}
        label="A DFA with one wrong transition"
        highlight={{ fault: { transitions: [SLIP] } }}
      />
      <Callout tone="warning" title="Your DFA accepts 100, but it should reject it">
        Look at the transition from C on 0.
      </Callout>
    </Card>
  );
}
