import type { ReactNode } from "react";
import { showWord } from "../../../../automata/notation";
import { counted, scorePercent } from "../../../../text/wording";
import type { GroupReport } from "../../../../server/grades/insight/get-insight";
import type { FormAction } from "../../../primitives/forms/action-form";
import { DialogButton } from "../../../primitives/forms/form-dialog";
import { WithKind } from "../../../kinds/with-kind";
import { PercentField } from "../../marking/percent-field";
import { Callout } from "../../../primitives/callout";
import { Card } from "../../../primitives/card";
import { CommentField } from "../../../primitives/comment-field";
import { Prose } from "../../../primitives/prose";
import { Sentence } from "../../../primitives/sentence";
import { Row } from "../../../primitives/stack";
import { Link } from "../../../primitives/link";
import { ExampleAnswer } from "./example-answer";
import { KnownMistakeButton } from "./known-mistake-button";
import styles from "./group-card.module.css";

function fault({ feedback, question }: GroupReport["example"], byLanguage: boolean): string {
  const { witness, shouldAccept, summary = "" } = feedback;
  if (witness === undefined || shouldAccept === undefined || !byLanguage) return summary;
  return `It ${shouldAccept ? "rejects" : "accepts"} \`${showWord(witness, question.notation)}\`, but should ${shouldAccept ? "accept" : "reject"} it.`;
}

function RespondButton({ group, action }: { group: GroupReport; action: FormAction }): ReactNode {
  const count = group.submissionIds.length;
  const marked = group.staffMarks.length;
  return (
    <DialogButton
      size="small"
      label="Comment or mark"
      title={`Comment on or mark ${counted(count, "submission")}`}
      submitLabel="Send to these students"
      action={action}
    >
      <CommentField name="comment" label="Comment" rows={3} />
      {marked > 0 && (
        <Callout
          tone="warning"
          title={`Staff have already marked ${counted(marked, "submission")} here`}
        >
          <p>A mark that you give now replaces theirs. A comment alone does not.</p>
        </Callout>
      )}
      <PercentField hint="Leave it empty to keep the marks. A regrade does not change a mark given here." />
    </DialogButton>
  );
}

interface GroupCardProps {
  group: GroupReport;
  /** Its answers accept the same words, and need not be identical. */
  byLanguage: boolean;
  /** The address of a student's attempts. */
  recordOf: (memberId: string) => string;
  respond?: FormAction;
  /** Adds the group's language to the problem's known mistakes. */
  learn?: FormAction;
}

export function GroupCard(props: GroupCardProps): ReactNode {
  const { group, byLanguage, recordOf, respond, learn } = props;
  const { students, solvedSince, example, known } = group;
  const verb = byLanguage ? "built this" : "gave this answer";
  return (
    <Card
      title={`${counted(students.length, "student")} ${verb}`}
      actions={
        respond && (
          <Row>
            <RespondButton group={group} action={respond} />
            {learn && example.feedback.witness !== undefined && (
              <KnownMistakeButton known={known} action={learn} />
            )}
          </Row>
        )
      }
    >
      <p>
        <Sentence text={fault(example, byLanguage)} />{" "}
        {example.score !== null && `It scores ${scorePercent(example.score)}. `}
        {solvedSince > 0 && `A right answer also came from ${solvedSince} of them.`}
      </p>
      {known && (
        <Callout
          title={`A known mistake${known.score === undefined ? "" : `, which earns ${scorePercent(known.score)}`}`}
        >
          <Prose text={known.comment} compact />
        </Callout>
      )}
      <WithKind kind={example.question.kind}>
        <ExampleAnswer submission={example} />
      </WithKind>
      <details className={styles.fold}>
        <summary>Who they are</summary>
        <ul>
          {students.map(({ id, name }) => (
            <li key={id}>
              <Link href={recordOf(id)}>{name}</Link>
            </li>
          ))}
        </ul>
      </details>
    </Card>
  );
}
