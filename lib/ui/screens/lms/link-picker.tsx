import { ListChecks } from "lucide-react";
import type { ReactNode } from "react";
import type { Linkable } from "../../../server/lms/launch/deep-linking";
import type { LinksQuestion } from "../../../server/lms/launch/question";
import { newAssignmentPage } from "../../../text/addresses";
import { courseTime } from "../../../text/course-wording";
import { counted } from "../../../text/wording";
import { Badge } from "../../primitives/badge";
import { Button } from "../../primitives/button";
import { Card } from "../../primitives/card";
import { EmptyState } from "../../primitives/empty-state";
import { Checkbox, Radio } from "../../primitives/field";
import { Page } from "../../primitives/page";
import styles from "../../primitives/roll-list.module.css";
import { Hint, Row, Stack } from "../../primitives/stack";

function detailsOf({ points, dueAt }: Linkable, timeZone: string): string {
  const worth = points > 0 ? counted(points, "point") : "No column in the gradebook";
  return dueAt ? `${worth} · due ${courseTime(dueAt, timeZone)}` : worth;
}

/** A plain form, since its reply is a page that posts on to the LMS. */
export function LinkPicker(props: LinksQuestion & { action: string }): ReactNode {
  const { course, assignments, several, action } = props;
  const Choice = several ? Checkbox : Radio;
  const make = (
    <a href={newAssignmentPage(course.id)} target="_blank" rel="noreferrer">
      Make an assignment in another tab
    </a>
  );
  return (
    <Page
      title={several ? "Choose assignments" : "Choose an assignment"}
      lead="Each becomes a link in the LMS, and a column with its points and due date."
    >
      <form method="post" action={action}>
        <Stack>
          <Card title={course.title} flush>
            {assignments.length === 0 && (
              <EmptyState icon={ListChecks} title="No assignments yet" />
            )}
            <ul className={styles.roll}>
              {assignments.map((assignment) => (
                <li key={assignment.id}>
                  <div>
                    <Choice
                      name="assignment"
                      value={assignment.id}
                      label={assignment.title}
                      required={!several}
                    />
                    <Hint>{detailsOf(assignment, course.timeZone)}</Hint>
                  </div>
                  <span className={styles.actions}>
                    {!assignment.published && <Badge tone="warning">Not published</Badge>}
                    {assignment.hasColumn && <Badge>In the LMS</Badge>}
                  </span>
                </li>
              ))}
            </ul>
          </Card>
          <Row>
            <Button type="submit" variant="primary" disabled={assignments.length === 0}>
              Add to the LMS
            </Button>
            <Button type="submit" name="cancel" formNoValidate>
              Cancel
            </Button>
          </Row>
          <Hint>{make}, then reload this page.</Hint>
        </Stack>
      </form>
    </Page>
  );
}
