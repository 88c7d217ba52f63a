import type { ReactNode } from "react";
import type { Report } from "../../../../policy/roster/findings";
import { Callout } from "../../../primitives/callout";
import styles from "./roster.module.css";

const MOST_RUNS = 30;

/** As "4–9, 12". */
function asRuns(lines: readonly number[]): string {
  const runs: [number, number][] = [];
  for (const line of lines) {
    const last = runs.at(-1);
    if (last && line <= last[1] + 1) last[1] = line;
    else runs.push([line, line]);
  }
  const shown = runs
    .slice(0, MOST_RUNS)
    .map(([from, to]) => (from === to ? from : `${from}–${to}`));
  return shown.join(", ") + (runs.length > MOST_RUNS ? " and more" : "");
}

export function RowReports({
  reports,
  tone,
}: {
  reports: readonly Report[];
  tone: "warning" | "danger";
}): ReactNode {
  return reports.map(({ code, message, lines, examples }) => (
    <Callout key={code} tone={tone} title={message}>
      <ul className={styles.examples}>
        {examples.map(({ line, detail }, index) => (
          <li key={index}>
            Line {line}: {detail}
          </li>
        ))}
        {lines.length > examples.length && (
          <li>Also lines {asRuns(lines.slice(examples.length))}</li>
        )}
      </ul>
    </Callout>
  ));
}
