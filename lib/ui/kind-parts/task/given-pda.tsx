import type { ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { ACCEPT_BY_WORDS, type Pda } from "../../../context-free/pda";
import { printStack } from "../../../context-free/pushdown/label";
import { PUSHDOWN } from "../../../drawing/pushdown";
import { MachineDiagram } from "../../machines/diagram/machine-diagram";
import { PdaMoveTable } from "../../machines/pushdown/move-table";
import { Hint } from "../../primitives/stack";
import { Enlargeable } from "./enlargeable";

interface PdaProps {
  machine: Pda;
  notation: Notation;
}

/** What a diagram does not show. */
export function PdaConventions({
  machine: { stackStart, acceptBy },
  notation,
}: PdaProps): ReactNode {
  return (
    <Hint>
      The stack starts{" "}
      {stackStart.length > 0 ? `with ${printStack(stackStart, { notation })}` : "empty"}, and the
      machine accepts by {ACCEPT_BY_WORDS[acceptBy]}.
    </Hint>
  );
}

export function GivenPda(props: PdaProps): ReactNode {
  return (
    <>
      <Enlargeable label="The machine">
        <MachineDiagram sort={PUSHDOWN} label="The machine, as a diagram" {...props} />
      </Enlargeable>
      <PdaConventions {...props} />
      <PdaMoveTable label="The machine, as a table" {...props} />
    </>
  );
}
