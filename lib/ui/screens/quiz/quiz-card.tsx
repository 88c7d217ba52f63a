import type { ReactNode } from "react";
import type {
  AssignmentSummary,
  QuizSummary,
} from "../../../server/grades/gradebook/list-assignments";
import { courseTime } from "../../../text/course-wording";
import { counted } from "../../../text/wording";
import { Callout } from "../../primitives/callout";
import { Card } from "../../primitives/card";
import type { FormAction } from "../../primitives/forms/action-form";
import { DialogButton } from "../../primitives/forms/form-dialog";
import { HelpLink } from "../../primitives/help-link";
import { Row } from "../../primitives/stack";
import { KeepCurrent } from "./keep-current";
import { QuizClock } from "./quiz-clock";
import { StartForm } from "./start-form";

const REFRESH_MS = 60_000;
/** By then the drafts have been handed in. */
const HAND_IN_MS = 10_000;

const DRAFTS =
  "any draft that you have not submitted is handed in for you, as long as it is well formed and you have an attempt left";

interface QuizCardProps {
  assignment: AssignmentSummary;
  quiz: QuizSummary;
  timeZone: string;
  courseId: string;
  accountId: string;
  finish: FormAction;
}

function allowance({ assignment: { closesAt }, quiz, timeZone }: QuizCardProps): string {
  const { limitMinutes, msLeft } = quiz;
  const closing = closesAt && courseTime(closesAt, timeZone);
  if (limitMinutes === null)
    return closing ? `You have until ${closing}.` : "There is no time limit.";
  if (msLeft === null || msLeft >= limitMinutes * 60_000) {
    const bound = closing ? `, and no later than ${closing}` : "";
    return `You have ${counted(limitMinutes, "minute")} from when you start${bound}.`;
  }
  const rest = msLeft < 60_000 ? "under a minute" : counted(Math.floor(msLeft / 60_000), "minute");
  return `It closes ${closing}, which leaves you ${rest} of the full ${limitMinutes}.`;
}

function BeforeStart(props: QuizCardProps): ReactNode {
  const { assignment, quiz, courseId, accountId } = props;
  if (assignment.phase === "closed") {
    return <Callout title="This quiz has closed">You did not start it.</Callout>;
  }
  return (
    <Card title="Before you start">
      <p>
        It has {counted(quiz.problems, "problem")}. {allowance(props)} The clock goes on if you
        close the browser.
      </p>
      <p>
        When your time is over, {DRAFTS}.{" "}
        <HelpLink topic="students/submitting#take-a-quiz">How quizzes work</HelpLink>
      </p>
      <StartForm {...{ courseId, accountId, quiz }} assignmentId={assignment.id} />
    </Card>
  );
}

/** What a student sees of a quiz above its problems. */
export function QuizCard(props: QuizCardProps): ReactNode {
  const { quiz, finish } = props;
  if (quiz.state === "notStarted") return <BeforeStart {...props} />;
  if (quiz.state === "finished") {
    return (
      <Callout tone="success" title="You have finished this quiz">
        Open a problem to see what was handed in.
        {(quiz.msLeft ?? 0) > -2 * HAND_IN_MS && <KeepCurrent everyMs={HAND_IN_MS} />}
      </Callout>
    );
  }
  return (
    <Card title="Your quiz is running" actions={<QuizClock quiz={quiz} />}>
      <p>When your time is over, or you finish, {DRAFTS}.</p>
      <Row>
        <DialogButton
          label="Finish the quiz"
          title="Finish the quiz?"
          submitLabel="Hand in and finish"
          action={finish}
        >
          <p>Your drafts are handed in now, and you can change nothing afterwards.</p>
        </DialogButton>
      </Row>
      <KeepCurrent everyMs={Math.min(REFRESH_MS, quiz.msLeft ?? REFRESH_MS)} atOnce />
    </Card>
  );
}
