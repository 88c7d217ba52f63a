import type { ReactNode } from "react";
import type {
  AssignmentProgress,
  ProblemProgress,
} from "../../../server/work/marking/marking-progress";
import {
  assignmentPage,
  assignmentSettingsPage,
  submissionsPage,
  withQuery,
} from "../../../text/addresses";
import { scorePercent } from "../../../text/wording";
import { Card } from "../../primitives/card";
import { DataTable } from "../../primitives/data-table";
import type { FormState } from "../../primitives/forms/action-form";
import { Link } from "../../primitives/link";
import { Hint } from "../../primitives/stack";
import { ActionButton } from "../authoring/action-button";
import styles from "./marking.module.css";

interface ProgressCardProps {
  courseId: string;
  assignment: AssignmentProgress;
  /** For instructors. */
  toggleNames?: () => Promise<FormState>;
}

function ProblemRows({ problem, path }: { problem: ProblemProgress; path: string }): ReactNode {
  const { id, title, waiting, markers } = problem;
  const marked = markers.reduce((sum, marker) => sum + marker.marked, 0);
  const scores = markers.reduce((sum, marker) => sum + marker.marked * marker.mean, 0);
  return (
    <tbody>
      <tr>
        <th scope="row">
          <strong>{title}</strong>
        </th>
        <td data-numeric>
          {marked} of {marked + waiting}
        </td>
        <td data-numeric>{marked > 0 ? scorePercent(scores / marked) : "–"}</td>
      </tr>
      {markers.map((marker) => (
        <tr key={marker.id}>
          <th scope="row">
            <Link href={withQuery(path, { item: id, marker: marker.id })} className={styles.marker}>
              {marker.name}
            </Link>
          </th>
          <td data-numeric>{marker.marked}</td>
          <td data-numeric>{scorePercent(marker.mean)}</td>
        </tr>
      ))}
    </tbody>
  );
}

export function ProgressCard({ courseId, assignment, toggleNames }: ProgressCardProps): ReactNode {
  const { id, title, namesHidden, marksAreOut, problems } = assignment;
  return (
    <Card
      title={title}
      actions={
        toggleNames && (
          <ActionButton size="small" action={toggleNames}>
            {namesHidden ? "Show names" : "Hide names"}
          </ActionButton>
        )
      }
    >
      <Hint>
        {namesHidden && "Names are hidden from markers. "}
        {marksAreOut ? "Marks are not held back. " : "Marks are held back from students. "}
        {toggleNames && (
          <Link href={(marksAreOut ? assignmentSettingsPage : assignmentPage)(courseId, id)}>
            {marksAreOut
              ? "Hold them in the assignment's settings"
              : "Release them on the assignment's page"}
          </Link>
        )}
      </Hint>
      <DataTable label={`Marking of ${title}`}>
        <thead>
          <tr>
            <th scope="col">Problem and marker</th>
            <th scope="col" data-numeric>
              Marked
            </th>
            <th scope="col" data-numeric>
              Mean
            </th>
          </tr>
        </thead>
        {problems.map((problem) => (
          <ProblemRows key={problem.id} problem={problem} path={submissionsPage(courseId)} />
        ))}
      </DataTable>
    </Card>
  );
}
