import type { ReactNode } from "react";
import type { Solution, SolutionStep } from "../../../exercises/contract";
import type { Question } from "../../../server/work/items/question";
import { MachineDiagram } from "../../machines/diagram/machine-diagram";
import { useKind } from "../../kind-parts/task/kind-ui";
import { Card } from "../../primitives/card";
import { DataTable } from "../../primitives/data-table";
import { Sentence } from "../../primitives/sentence";
import styles from "./solution-card.module.css";

function StepTable({
  label,
  table,
}: {
  label: string;
  table: NonNullable<SolutionStep["table"]>;
}): ReactNode {
  return (
    <div className={styles.table}>
      <DataTable label={label}>
        <thead>
          <tr>
            {table.head.map((text, column) =>
              text === "" ? (
                <td key={column} />
              ) : (
                <th key={column} scope="col">
                  {text}
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {table.rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((text, column) => (
                <td key={column}>{text}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </DataTable>
    </div>
  );
}

export function SolutionCard(props: {
  question: Question;
  solution: Solution<unknown>;
}): ReactNode {
  const { Review } = useKind();
  const { view, notation } = props.question;
  const { steps, answer, noAnswer } = props.solution;
  const isDrawn = steps.some(
    ({ machine }) => JSON.stringify({ machine }) === JSON.stringify(answer),
  );
  return (
    <Card title="Solution">
      <ol className={styles.steps}>
        {steps.map(({ text, machine, rules, table }, index) => (
          <li key={index}>
            <p>
              <Sentence text={text} />
            </p>
            {rules && <p className={styles.grammar}>{rules}</p>}
            {table && <StepTable label={`Table of step ${index + 1}`} table={table} />}
            {machine && (
              <MachineDiagram
                machine={machine}
                notation={notation}
                label={`Diagram of step ${index + 1}`}
              />
            )}
          </li>
        ))}
      </ol>
      {!noAnswer && (
        <details open={!isDrawn} className={styles.answer}>
          <summary>An answer that gets full marks</summary>
          <Review view={view} notation={notation} answer={answer} feedback={{}} />
        </details>
      )}
    </Card>
  );
}
