"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { counted } from "../../../../text/wording";
import { FORMAT_NAMES } from "../../../../formats/grades/grades";
import { hasIdentifier } from "../../../../formats/sheets/fields";
import type { RosterImport } from "../../../../server/courses/roster/import-roster";
import { peoplePage } from "../../../../text/addresses";
import { Badge } from "../../../primitives/badge";
import { Button, buttonClass } from "../../../primitives/button";
import { Callout } from "../../../primitives/callout";
import { Card } from "../../../primitives/card";
import { Hint, Row } from "../../../primitives/stack";
import { Link } from "../../../primitives/link";
import { ColumnChoice } from "./column-choice";
import { LmsRosterCard } from "./lms-roster-card";
import { PeopleTable } from "./people-table";
import { PlanSummary, refusedRows } from "./plan-summary";
import { RosterInput } from "./roster-input";
import styles from "./roster.module.css";
import { RowReports } from "./row-reports";
import { useRosterImport } from "./use-roster-import";

interface Props {
  courseId: string;
  accountId: string;
  /** The name of an LMS that can list the students. */
  lms: string | null;
  /** Shown once the roster is imported. */
  nextStep: ReactNode;
}

function outcomeOf(plan: RosterImport): string {
  const refused = refusedRows(plan);
  const changes = `Added ${counted(plan.add.length, "student")}, updated ${plan.update.length} and dropped ${plan.drop.length}.`;
  return refused > 0 ? `${changes} Left out ${counted(refused, "refused row")}.` : changes;
}

/** Takes the focus when it appears, since the button that led here is gone. */
function Step({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => element.current?.focus({ preventScroll: true }), []);
  return (
    <div ref={element} className={styles.step} role="group" aria-label={label} tabIndex={-1}>
      {children}
    </div>
  );
}

export function RosterImporter({ courseId, accountId, lms, nextStep }: Props): ReactNode {
  const { upload, plan, busy, error, done, preview, apply, restart } = useRosterImport(
    courseId,
    accountId,
  );
  const [pasted, setPasted] = useState("");
  const alert = error && (
    <Callout tone="danger" role="alert">
      {error}
    </Callout>
  );

  if (!upload || !plan) {
    const choose = (name: string, file: Blob): void =>
      void preview({ name, file, layout: {}, drop: "none" });
    return (
      <>
        {alert}
        {lms && <LmsRosterCard courseId={courseId} lms={lms} onChoose={choose} />}
        <RosterInput pasted={pasted} onPaste={setPasted} onChoose={choose} />
        <p role="status">{busy && "Reading…"}</p>
      </>
    );
  }

  if (done) {
    return (
      <Step key="done" label="The roster is imported">
        <Callout tone="success" title="The roster is imported" role="status">
          {outcomeOf(plan)}
        </Callout>
        {nextStep}
        <Row>
          <Link href={peoplePage(courseId)} className={buttonClass({ variant: "primary" })}>
            See the people
          </Link>
          <Button onClick={restart}>Import another</Button>
        </Row>
        <RowReports reports={plan.problems} tone="danger" />
      </Step>
    );
  }

  const { source } = plan;
  return (
    <Step key="preview" label="Check the import">
      {alert}
      <Card
        title={
          <>
            {upload.name} {source.lms && <Badge tone="accent">{FORMAT_NAMES[source.lms]}</Badge>}
          </>
        }
        actions={
          <Button size="small" disabled={busy === "importing"} onClick={restart}>
            Start again
          </Button>
        }
      >
        {source.remarks.map((remark) => (
          <Hint key={remark}>{remark}</Hint>
        ))}
        {source.choices.length === 0 ? (
          <Hint>Read as a list of addresses.</Hint>
        ) : (
          <fieldset className={styles.plain} disabled={busy === "importing"}>
            <ColumnChoice
              source={source}
              layout={upload.layout}
              onChange={(layout) => void preview({ ...upload, layout })}
            />
          </fieldset>
        )}
      </Card>
      {hasIdentifier(source.columns) && (
        <fieldset className={styles.plain} disabled={busy === "importing"}>
          <PlanSummary
            plan={plan}
            busy={busy}
            drop={upload.drop}
            hasSections={source.columns.section !== undefined}
            onDrop={(drop) => void preview({ ...upload, drop })}
            onApply={() => void apply(upload, plan)}
          />
        </fieldset>
      )}
      <RowReports reports={plan.problems} tone="danger" />
      <RowReports reports={plan.notes} tone="warning" />
      <PeopleTable title="To drop" people={plan.drop} />
      <PeopleTable title="To update" people={plan.update} />
      <PeopleTable title="To add" people={plan.add} />
      <PeopleTable title="Not in the list, and kept" people={plan.absent} />
    </Step>
  );
}
