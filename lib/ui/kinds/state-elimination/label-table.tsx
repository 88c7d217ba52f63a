import type { ReactNode } from "react";
import {
  labelCell,
  type Label,
  type Stage,
} from "../../../exercises/kinds/state-elimination/stages";
import { TextCell } from "../../kind-parts/worksheet/cell";
import { NameHeads, NarrowHead, RowHead, SheetTable } from "../../kind-parts/worksheet/sheet-table";
import { labelIn } from "./labels";

interface LabelTableProps {
  step: number;
  stage: Stage;
  /** The labels of the step before. */
  carried: readonly Label[];
  typed: readonly Label[];
  onChange: (labels: Label[]) => void;
}

export function LabelTable({ step, stage, carried, typed, onChange }: LabelTableProps): ReactNode {
  const head = (
    <>
      <NarrowHead>From</NarrowHead>
      <NameHeads names={stage.targets.map((name) => `to ${name}`)} />
    </>
  );
  const cell = (from: string, to: string): ReactNode => {
    const isThis = (edge: Label): boolean => edge.from === from && edge.to === to;
    const others = typed.filter((edge) => !isThis(edge));
    return (
      <TextCell
        namedCell={labelCell(step, stage, from, to)}
        value={typed.find(isThis)?.label}
        carried={labelIn(carried, from, to)}
        onChange={(label) => onChange(label === "" ? others : [...others, { from, to, label }])}
      />
    );
  };
  return (
    <SheetTable label={`Labels after step ${step + 1}`} prefix={`steps.${step}.`} head={head}>
      {stage.sources.map((from) => (
        <tr key={from}>
          <RowHead>{from}</RowHead>
          {stage.targets.map((to) => (
            <td key={to}>{cell(from, to)}</td>
          ))}
        </tr>
      ))}
    </SheetTable>
  );
}
