import type { ReactNode } from "react";
import type { TieQuestion } from "../../../server/lms/launch/question";
import { Callout } from "../../primitives/callout";
import { Card } from "../../primitives/card";
import { ActionForm, type FormAction } from "../../primitives/forms/action-form";
import { DialogButton } from "../../primitives/forms/form-dialog";
import { Page } from "../../primitives/page";
import styles from "../../primitives/roll-list.module.css";
import { CopyFields } from "../course/copy-fields";
import { NewCourseFields } from "../course/new-course-fields";
import { Fold } from "../../primitives/fold";

interface Props extends TieQuestion {
  /** Of the course in the LMS. */
  title: string;
  tieNew: FormAction;
  tieExisting: (courseId: string) => FormAction;
  tieCopy: (courseId: string) => FormAction;
}

export function CourseChoice({ title, courses, looksCopied, ...actions }: Props): ReactNode {
  const newCourse = (
    <ActionForm action={actions.tieNew} submitLabel="Create the course">
      <NewCourseFields title={title} />
    </ActionForm>
  );
  return (
    <Page
      title={`Set up ${title || "this course"}`}
      lead="Choose the Statecraft course that its students will use. They get in by the LMS’s links, and their grades go back by themselves."
    >
      {looksCopied && (
        <Callout title={`This looks like a copy of “${courses[0]?.title}”`}>
          Use a copy of that course here too, and the links that were copied in the LMS keep
          working.
        </Callout>
      )}
      {courses.length > 0 && (
        <Card title="One of your courses" flush>
          <ul className={styles.roll}>
            {courses.map((course, index) => (
              <li key={course.id}>
                <strong>{course.title}</strong>
                <span className={styles.actions}>
                  {!course.archived && (
                    <DialogButton
                      size="small"
                      label="Use it"
                      aria-label={`Use it: ${course.title}`}
                      title={`Use ${course.title}?`}
                      action={actions.tieExisting(course.id)}
                      submitLabel="Use this course"
                    >
                      <p>
                        Everybody in the LMS’s course can then enter it, in the role that they have
                        there.
                      </p>
                    </DialogButton>
                  )}
                  <DialogButton
                    size="small"
                    variant={looksCopied && index === 0 ? "primary" : "secondary"}
                    label="Use a copy"
                    aria-label={`Use a copy: ${course.title}`}
                    title={`Copy ${course.title}`}
                    action={actions.tieCopy(course.id)}
                    submitLabel="Make the copy"
                  >
                    <CopyFields title={title || course.title} firstDay={course.firstDay} />
                    <p>The copy’s assignments are unpublished until you publish them.</p>
                  </DialogButton>
                </span>
              </li>
            ))}
          </ul>
        </Card>
      )}
      <Card title="A new course">
        {courses.length > 0 ? (
          <Fold summary="Start a new one instead">{newCourse}</Fold>
        ) : (
          newCourse
        )}
      </Card>
    </Page>
  );
}
