import type { ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { stackSymbols, type Pda } from "../../../context-free/pda";
import { printStack } from "../../../context-free/pushdown/label";
import { showSymbol } from "../../../drawing/labels";
import { FoldedTable, withRoles } from "../diagram/folded-table";

interface PdaMoveTableProps {
  machine: Pda;
  label: string;
  notation: Notation;
  open?: boolean;
}

/** A row for each move, folded away. */
export function PdaMoveTable({ machine, label, notation, open }: PdaMoveTableProps): ReactNode {
  const style = { notation, stackSymbols: stackSymbols(machine) };
  const rows = machine.transitions.map(({ from, read, pop, push, to }) => [
    withRoles(from, machine),
    read ? showSymbol(read) : notation.emptyWord,
    printStack(pop, style),
    printStack(push, style),
    withRoles(to, machine),
  ]);
  return <FoldedTable {...{ label, open, rows }} head={["From", "Read", "Pop", "Push", "To"]} />;
}
