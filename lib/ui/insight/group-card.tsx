import type { ReactNode } from "react";
import { counted, scorePercent } from "../../exercises/wording";
import type { GroupReport } from "../../server/insight/get-insight";
import { ActionForm, FormText, type FormAction } from "../forms/action-form";
import { WithKind } from "../kinds/with-kind";
import { Card } from "../primitives/card";
import { TextAreaField } from "../primitives/field";
import { Sentence } from "../primitives/sentence";
import { Hint } from "../primitives/stack";
import { showWord } from "../../automata/notation";
import { ExampleAnswer } from "./example-answer";
import styles from "./group-card.module.css";

function fault({ feedback, question }: GroupReport["example"]): string {
  const { witness, shouldAccept, summary = "" } = feedback;
  if (witness === undefined || shouldAccept === undefined || question.kind !== "construct")
    return summary;
  return `It fails on \`${showWord(witness, question.notation)}\`, which it should ${shouldAccept ? "accept" : "reject"}.`;
}

export function GroupCard({
  group,
  respond,
}: {
  group: GroupReport;
  respond?: FormAction;
}): ReactNode {
  const { students, solvedSince, submissionIds, example } = group;
  const verb = example.question.kind === "construct" ? "built this" : "gave this answer";
  return (
    <Card title={`${counted(students.length, "student")} ${verb}`}>
      <p>
        <Sentence text={fault(example)} />{" "}
        {solvedSince > 0 && `${solvedSince} of them also sent a right answer. `}
        {example.score !== null && `The answer shown has ${scorePercent(example.score)}.`}
      </p>
      <WithKind kind={example.question.kind}>
        <ExampleAnswer submission={example} />
      </WithKind>
      <details className={styles.fold}>
        <summary>Who they are</summary>
        <Hint>{students.map(({ name }) => name).join(" · ")}</Hint>
      </details>
      {respond && (
        <details className={styles.fold}>
          <summary>Comment on or mark {counted(submissionIds.length, "submission")}</summary>
          <ActionForm action={respond} submitLabel="Send to the group">
            <TextAreaField name="comment" label="Comment" rows={2} />
            <FormText
              name="percent"
              label="Mark, in %"
              type="number"
              min={0}
              max={100}
              step="any"
              hint="Leave it empty to keep the marks. A mark given here outlives a regrade."
            />
          </ActionForm>
        </details>
      )}
    </Card>
  );
}
