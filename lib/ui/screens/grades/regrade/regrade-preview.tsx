"use client";

import { useState, type ReactNode } from "react";
import { counted } from "../../../../text/wording";
import type { Grade } from "../../../../policy/grade";
import type { RegradeReport } from "../../../../server/grades/regrade/get-regrade";
import { ActionForm, type FormAction } from "../../../primitives/forms/action-form";
import { Badge } from "../../../primitives/badge";
import { Callout } from "../../../primitives/callout";
import { DataTable } from "../../../primitives/data-table";
import { Checkbox } from "../../../primitives/field";
import styles from "./regrade-preview.module.css";

/** Work that waits for staff has no points yet. */
function pointsOf(grade: Grade): number | undefined {
  return grade.status === "graded" ? grade.points : undefined;
}

function gainOf({ before = 0, after = 0 }: { before?: number; after?: number }): number {
  return after - before;
}

function Change({ before, after }: { before?: number; after?: number }): ReactNode {
  if (after === undefined) return <Badge tone="accent">To be marked</Badge>;
  const gain = gainOf({ before, after });
  return (
    <Badge tone={gain >= 0 ? "success" : "danger"}>
      {gain >= 0 ? "+" : "−"}
      {Number(Math.abs(gain).toFixed(2))}
    </Badge>
  );
}

export function RegradePreview({
  report,
  apply,
}: {
  report: RegradeReport;
  apply: FormAction;
}): ReactNode {
  const [neverLower, setNeverLower] = useState(false);
  const rows = report.changes
    .map((change) => ({
      ...change,
      before: pointsOf(change.before),
      after: pointsOf(neverLower ? change.afterNeverLower : change.after),
    }))
    .filter(({ before, after }) => before !== after)
    // Losses are what an instructor has to see, so they come first.
    .sort((a, b) => gainOf(a) - gainOf(b));
  const gaining = rows.filter(
    ({ before = 0, after }) => after !== undefined && after >= before,
  ).length;
  const waiting = rows.filter(({ after }) => after === undefined).length;
  return (
    <ActionForm action={apply} submitLabel="Apply the regrade" brief>
      <p role="status">
        <strong>
          {rows.length === 0
            ? "No grade would change."
            : `${counted(gaining, "student")} would gain, and ${rows.length - gaining - waiting} would lose.`}
        </strong>{" "}
        {waiting > 0 && `${waiting} would go to the marking queue. `}
        Each attempt keeps its own time, and so its late penalty.{" "}
        {report.rubric ? "Overrides stay." : "Overrides and marks given by staff stay."}
      </p>
      <Checkbox
        name="neverLower"
        label="Never lower a mark"
        checked={neverLower}
        onChange={(event) => setNeverLower(event.target.checked)}
      />
      {report.capped && (
        <Checkbox
          name="givesBack"
          label="Give back the attempts used so far. Students can use them until the assignment closes."
        />
      )}
      {report.rubric && neverLower && (
        <Callout tone="warning">
          A mark that would fall, or that lacks a row, then stays on the earlier rubric.
        </Callout>
      )}
      {report.otherVariants > 0 && (
        <Callout tone="warning">
          Marks stay as they are for {counted(report.otherVariants, "submission")}, since the new
          revision would have set another variant.
        </Callout>
      )}
      {rows.length > 0 && (
        <div className={styles.changes}>
          <DataTable label="Grades that would change">
            <thead>
              <tr>
                <th scope="col">Student</th>
                <th scope="col" data-numeric>
                  Now
                </th>
                <th scope="col" data-numeric>
                  After
                </th>
                <th scope="col">Change</th>
              </tr>
            </thead>
            <tbody>
              {rows.map(({ memberId, name, before, after }) => (
                <tr key={memberId}>
                  <th scope="row">{name}</th>
                  <td data-numeric>{before ?? "–"}</td>
                  <td data-numeric>{after ?? "–"}</td>
                  <td>
                    <Change before={before} after={after} />
                  </td>
                </tr>
              ))}
            </tbody>
          </DataTable>
        </div>
      )}
    </ActionForm>
  );
}
