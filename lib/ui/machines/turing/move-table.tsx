import type { ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { showTapeSymbol } from "../../../drawing/turing-labels";
import type { TuringMachine, TuringMove } from "../../../turing/machine";
import { FoldedTable, withRoles } from "../diagram/folded-table";

interface MoveTableProps {
  machine: TuringMachine;
  label: string;
  notation: Notation;
  open?: boolean;
}

/** A row for each state and a column for what is read, folded away. */
export function MoveTable({ machine, label, notation, open }: MoveTableProps): ReactNode {
  const show = (symbols: readonly string[]): string =>
    symbols.map((symbol) => showTapeSymbol(symbol, notation)).join(",");
  const columns = [...new Set(machine.transitions.map(({ read }) => show(read)))].sort();
  const cells = new Map(
    machine.transitions.map((move) => [`${move.from}\0${show(move.read)}`, move]),
  );
  const text = (move?: TuringMove): string =>
    move ? `${move.to}, ${show(move.write)}, ${move.move.join(",")}` : "–";
  const rows = machine.states.map((state) => [
    withRoles(state, machine),
    ...columns.map((read) => text(cells.get(`${state}\0${read}`))),
  ]);
  return <FoldedTable {...{ label, open, rows }} head={["State", ...columns]} />;
}
