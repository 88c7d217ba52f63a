import type { ReactNode } from "react";
import type { SiteStatus } from "../../../server/site/status/site-status";
import { courseTime } from "../../../text/course-wording";
import styles from "../../primitives/roll-list.module.css";
import { Badge } from "../../primitives/badge";
import { DataTable } from "../../primitives/data-table";
import { Hint } from "../../primitives/stack";

const TASKS: Partial<Record<string, string>> = {
  grade: "Grading",
  regrade: "Regrading",
  mail: "Mail",
  "find-ungraded": "Search for ungraded work",
  sweep: "Housekeeping",
};

const PERIODS: Partial<Record<number, string>> = { 1: "Hour", 24: "Day", 168: "Week" };

export function duration(milliseconds: number | null): string {
  if (milliseconds === null) return "–";
  const seconds = milliseconds / 1000;
  if (seconds < 1) return `${Math.round(milliseconds)} ms`;
  if (seconds < 90) return `${seconds.toFixed(1)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

interface FiguresProps {
  label: string;
  head: readonly [string, ...string[]];
  rows: readonly (readonly [string, ...(string | number)[]])[];
}

function Figures({ label, head: [first, ...headings], rows }: FiguresProps): ReactNode {
  return (
    <DataTable label={label}>
      <thead>
        <tr>
          <th scope="col">{first}</th>
          {headings.map((heading) => (
            <th key={heading} scope="col" data-numeric>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...figures]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {figures.map((figure, column) => (
              <td key={column} data-numeric>
                {figure.toLocaleString("en-US")}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}

export function QueueTable({ queues }: Pick<SiteStatus, "queues">): ReactNode {
  return (
    <Figures
      label="Jobs by kind"
      head={["Job", "Running", "Due", "Scheduled", "Given up", "Longest wait"]}
      rows={queues.map(({ task, running, due, scheduled, givenUp, lateSeconds }) => [
        TASKS[task] ?? task,
        ...[running, due, scheduled, givenUp],
        duration(due > 0 ? lateSeconds * 1000 : null),
      ])}
    />
  );
}

export function GradingTable({ gradingTimes }: Pick<SiteStatus, "gradingTimes">): ReactNode {
  return (
    <Figures
      label="Time from receipt to result"
      head={["In the last", "Graded", "Median", "95%", "Longest", "Over the limit"]}
      rows={gradingTimes.map(({ hours, graded, medianMs, p95Ms, longestMs, overLimit }) => [
        PERIODS[hours] ?? `${hours} h`,
        graded,
        ...[medianMs, p95Ms, longestMs].map(duration),
        overLimit,
      ])}
    />
  );
}

export function FailureList({ failures }: Pick<SiteStatus, "failures">): ReactNode {
  const time = (at: Date): string => courseTime(at.toJSON(), "UTC");
  return (
    <ul className={styles.roll}>
      {failures.map(({ summary, count, firstAt, lastAt }) => (
        <li key={summary}>
          <div>
            <strong>{summary}</strong>
            <Hint>
              {count === 1 ? time(lastAt) : `Last ${time(lastAt)} · first ${time(firstAt)}`}
            </Hint>
          </div>
          <div className={styles.actions}>
            <Badge tone="warning">
              {count === 1 ? "Once" : `${count.toLocaleString("en-US")} times`}
            </Badge>
          </div>
        </li>
      ))}
    </ul>
  );
}
