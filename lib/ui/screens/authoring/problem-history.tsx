import type { ReactNode } from "react";
import type { ProblemHistory } from "../../../server/problems/problem-history";
import { courseTime } from "../../../text/course-wording";
import { assignmentPage, editProblemPage, problemPage, regradePage } from "../../../text/addresses";
import { Badge } from "../../primitives/badge";
import { buttonClass } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { Card } from "../../primitives/card";
import { Row, Stack } from "../../primitives/stack";
import { Link } from "../../primitives/link";
import { fieldName } from "../../kind-parts/author-fields/issue-text";
import { RowList, RowText } from "./row-list";

interface HistoryProps {
  course: { id: string; timeZone: string };
  problemId: string;
  history: ProblemHistory;
  /** The revision that is on the page. */
  shown: number;
  edits: boolean;
}

/** Items that stayed on an earlier revision, because students had answered them or begun their quiz. */
export function HeldItems({
  course,
  history,
}: Pick<HistoryProps, "course" | "history">): ReactNode {
  const held = history.uses.filter(({ number }) => number !== history.revisions[0]?.number);
  if (held.length === 0) return null;
  return (
    <Callout tone="warning" title="Students still see an earlier revision">
      <Stack gap={2}>
        <p>
          The change may affect their marks, so it waits until you regrade. You will see who gains
          and who loses first.
        </p>
        <Row>
          {held.map(({ itemId, assignment }) => (
            <Link key={itemId} href={regradePage(course.id, itemId)} className={buttonClass()}>
              Regrade {assignment.title}
            </Link>
          ))}
        </Row>
      </Stack>
    </Callout>
  );
}

export function History({ course, problemId, history, shown, edits }: HistoryProps): ReactNode {
  const page = problemPage(course.id, problemId);
  return (
    <Card flush title="History">
      <RowList wrapping>
        {history.revisions.map(({ number, author, savedAt, changed }, index) => (
          <li key={number}>
            <RowText title={<Link href={`${page}?revision=${number}`}>Revision {number}</Link>}>
              {[author, courseTime(savedAt, course.timeZone)].filter(Boolean).join(" · ")}
              {changed.length > 0 &&
                ` · changed: ${changed.map(fieldName).join(", ").toLowerCase()}`}
              {history.uses
                .filter((use) => use.number === number)
                .map(({ itemId, assignment }) => (
                  <p key={itemId}>
                    In{" "}
                    <Link href={assignmentPage(course.id, assignment.id)}>{assignment.title}</Link>
                  </p>
                ))}
            </RowText>
            {number === shown && <Badge tone="accent">Shown above</Badge>}
            {edits && index > 0 && !history.hasDraft && (
              <Link
                href={`${editProblemPage(course.id, problemId)}?from=${number}`}
                className={buttonClass({ size: "small" })}
              >
                Go back to revision {number}
              </Link>
            )}
          </li>
        ))}
      </RowList>
    </Card>
  );
}
