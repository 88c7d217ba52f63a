"use client";

import type { ReactNode } from "react";
import { TURING } from "../../../drawing/turing-sort";
import { configurationsForm, stepCell } from "../../../exercises/kinds/configurations/form";
import type {
  ConfigurationsAnswer,
  ConfigurationsView,
} from "../../../exercises/kinds/configurations/form";
import { Enlargeable } from "../../kind-parts/task/enlargeable";
import { provideKind, type TaskProps } from "../../kind-parts/task/kind-ui";
import { TaskFrame } from "../../kind-parts/task/task-frame";
import { TextCell } from "../../kind-parts/worksheet/cell";
import { Choice } from "../../kind-parts/worksheet/choice";
import { edited } from "../../kind-parts/worksheet/edited";
import { Sheet, type SheetProps } from "../../kind-parts/worksheet/sheet";
import { NarrowHead, RowHead, SheetTable } from "../../kind-parts/worksheet/sheet-table";
import { MachineDiagram } from "../../machines/diagram/machine-diagram";
import { MoveTable } from "../../machines/turing/move-table";
import { ACCEPTED_CELL } from "../../../exercises/worksheet/cells";

function Task({ view, notation }: TaskProps<ConfigurationsView>): ReactNode {
  const shown = { machine: view.machine, notation };
  return (
    <TaskFrame view={view}>
      <Enlargeable label="The machine">
        <MachineDiagram sort={TURING} label="The machine, as a diagram" {...shown} />
      </Enlargeable>
      <MoveTable open label="The machine, as a table" {...shown} />
    </TaskFrame>
  );
}

function Rows(props: SheetProps<ConfigurationsView, ConfigurationsAnswer>): ReactNode {
  const { view, answer, onChange } = props;
  const { configurations, accepted } = answer;
  const write = (step: number, text: string): void =>
    onChange?.({ ...answer, configurations: edited(configurations, view.rows, step, text) });
  return (
    <Sheet {...props}>
      <SheetTable
        label="Run"
        head={
          <>
            <NarrowHead>Step</NarrowHead>
            <th scope="col">Configuration</th>
          </>
        }
      >
        {Array.from({ length: view.rows }, (_, step) => (
          <tr key={step}>
            <RowHead>{step === 0 ? "start" : step}</RowHead>
            <td>
              <TextCell
                namedCell={stepCell(step)}
                value={configurations[step]}
                onChange={(text) => write(step, text)}
              />
            </td>
          </tr>
        ))}
      </SheetTable>
      <Choice
        namedCell={ACCEPTED_CELL}
        label="So the machine"
        options={["Accepts", "Rejects"]}
        value={accepted === null ? undefined : accepted ? "Accepts" : "Rejects"}
        onChange={(option) => onChange?.({ ...answer, accepted: option === "Accepts" })}
      />
    </Sheet>
  );
}

export default provideKind<ConfigurationsView, ConfigurationsAnswer>({
  form: configurationsForm,
  Task,
  Editor: Rows,
  Review: Rows,
});
