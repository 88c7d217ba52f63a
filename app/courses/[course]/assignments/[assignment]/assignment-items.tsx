import { ChartBar, Library, Plus, Shapes } from "lucide-react";
import type { ReactNode } from "react";
import { counted } from "@/lib/text/wording";
import type { Actor } from "@/lib/server/accounts/actor";
import type { AssignmentSummary } from "@/lib/server/grades/gradebook/list-assignments";
import { listItems } from "@/lib/server/assignments/assignment-items";
import { getClassProgress } from "@/lib/server/grades/gradebook/class-progress";
import {
  addProblemsPage,
  insightPage,
  itemPage,
  newProblemPage,
  regradePage,
  markNextPage,
  withQuery,
} from "@/lib/text/addresses";
import { RowList, RowText } from "@/lib/ui/screens/authoring/row-list";
import { ownCapText } from "@/lib/ui/screens/course/assignment-facts";
import { ProgressMeter } from "@/lib/ui/screens/course/progress-meter";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Callout } from "@/lib/ui/primitives/callout";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Row } from "@/lib/ui/primitives/stack";
import { Link } from "@/lib/ui/primitives/link";
import { ItemControls, SUGGESTED_CAP } from "./item-controls";
import { PracticeWarning } from "./practice-warning";

interface Props {
  actor: Actor;
  courseId: string;
  assignment: AssignmentSummary;
  /** The reader may add, change and remove problems. */
  arranges: boolean;
}

/** An assignment's problems, as staff see them. */
export async function AssignmentItems(props: Props): Promise<ReactNode> {
  const { actor, courseId, arranges } = props;
  const { id: assignmentId, items, quiz } = props.assignment;
  const [progress, managed] = await Promise.all([
    getClassProgress(actor, courseId, assignmentId),
    arranges ? listItems(actor, courseId, assignmentId) : [],
  ]);
  const { isPractice, marksRelease, countedAttempt } = props.assignment;
  const rewardsTrying = !isPractice && (marksRelease === "atOnce" || countedAttempt === "best");
  const rows = items.map(({ id, title, task, outOf, maxAttempts }, index) => {
    const item = managed.find((one) => one.id === id);
    const suggestsCap = Boolean(item?.isGuessable) && maxAttempts === null && rewardsTrying;
    const own = progress.on(id);
    return (
      <li key={id}>
        <RowText title={<Link href={itemPage(courseId, id)}>{`${index + 1}. ${title}`}</Link>}>
          {task}
          {!item && ` · ${counted(outOf, "point")}`}
          {ownCapText({ maxAttempts }, props.assignment)}
          {suggestsCap &&
            ` · Students can find the answer by trying: consider a limit of ${SUGGESTED_CAP} attempts`}
          {own.firstToMark && (
            <>
              {" · "}
              <Link href={withQuery(markNextPage(courseId), { item: id })}>
                Mark {counted(own.toMark, "answer")}
              </Link>
            </>
          )}
          {item?.outdated && (
            <>
              {" · "}
              <Link href={regradePage(courseId, id)}>Regrade with its new revision</Link>
            </>
          )}
        </RowText>
        {own.submitted > 0 && (
          <Row gap={3}>
            <ProgressMeter {...own} />
            <Link
              href={insightPage(courseId, id)}
              className={buttonClass({ size: "small" })}
              aria-label={`Insight into ${title}`}
            >
              <ChartBar /> Insight
            </Link>
          </Row>
        )}
        {item && (
          <ItemControls
            {...{ courseId, assignmentId, item, suggestsCap }}
            first={index === 0}
            last={index === items.length - 1}
          />
        )}
      </li>
    );
  });
  return (
    <>
      {quiz &&
        quiz.problems < items.length &&
        new Set(items.map(({ outOf }) => outOf)).size > 1 && (
          <Callout tone="warning" title="The problems are worth different points">
            Each student gets {quiz.problems} of them, so totals will differ. Give all the same
            points.
          </Callout>
        )}
      {!isPractice && props.assignment.phase !== "closed" && (
        <PracticeWarning courseId={courseId} items={managed} />
      )}
      <Card flush>
        {rows.length === 0 ? (
          <EmptyState icon={Shapes} title="No problems yet">
            {arranges && "Write one, or take some from the library."}
          </EmptyState>
        ) : (
          <RowList wrapping>{rows}</RowList>
        )}
      </Card>
      {arranges && (
        <Row>
          <Link
            href={addProblemsPage(courseId, assignmentId)}
            className={buttonClass(rows.length === 0 ? { variant: "primary" } : {})}
          >
            <Library /> Add problems
          </Link>
          <Link
            href={`${newProblemPage(courseId)}?assignment=${assignmentId}`}
            className={buttonClass()}
          >
            <Plus /> New problem
          </Link>
        </Row>
      )}
    </>
  );
}
