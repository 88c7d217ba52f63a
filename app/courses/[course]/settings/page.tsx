import type { ReactNode } from "react";
import { firstDayOfCourse } from "@/lib/server/assignments/copy-course";
import { mayDeleteCourse } from "@/lib/server/assignments/delete-course";
import { asFields } from "@/lib/server/courses/course-settings";
import { courseSettingsPage } from "@/lib/text/addresses";
import { CopyFields } from "@/lib/ui/screens/course/copy-fields";
import { CourseFields } from "@/lib/ui/screens/course/course-fields";
import { ActionForm, FormText } from "@/lib/ui/primitives/forms/action-form";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { Card } from "@/lib/ui/primitives/card";
import { Checkbox } from "@/lib/ui/primitives/field";
import { RowList, RowText } from "@/lib/ui/screens/authoring/row-list";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse, type CoursePageProps } from "../enter-course";
import { archive, copy, discard, save, saveRules } from "./actions";

export const metadata = { title: "Course settings" };

export default async function Settings({ params }: CoursePageProps): Promise<ReactNode> {
  const { course: courseId } = await params;
  const { actor, course } = await enterCourse(courseId, courseSettingsPage(courseId), "manage");
  const firstDay = await firstDayOfCourse(actor, course.id);
  const deletable = await mayDeleteCourse(actor, course.id);
  const { id, archived, lateDays, tasMayExtend } = course;
  return (
    <Page title="Course settings">
      {!archived && (
        <Card title="The course">
          <ActionForm action={save.bind(null, id)} submitLabel="Save" stored={asFields(course)}>
            <CourseFields course={course} />
          </ActionForm>
        </Card>
      )}
      {!archived && (
        <Card title="Late days and extensions">
          <ActionForm
            action={saveRules.bind(null, id)}
            submitLabel="Save the rules"
            stored={{ lateDays, tasMayExtend }}
          >
            <FormText
              name="lateDays"
              label="Late days for each student"
              type="number"
              min={0}
              defaultValue={lateDays}
              style={{ maxWidth: "8rem" }}
              hint="For the whole term. Each cancels one day's penalty on a homework that has a late penalty, and is used automatically."
            />
            <Checkbox
              name="tasMayExtend"
              label="Teaching assistants may give extensions and add time to a quiz"
              defaultChecked={tasMayExtend}
            />
          </ActionForm>
        </Card>
      )}
      <Card title="At the end of term" flush>
        <RowList wrapping>
          <li>
            <RowText title="Start a new term">
              {actor.mayCreateCourses
                ? "A copy has the problems and assignments, unpublished and with their dates moved. People and their work stay here."
                : "To copy this course, ask an administrator to let you create courses."}
            </RowText>
            {actor.mayCreateCourses && (
              <DialogButton
                label="Copy to a new term"
                title="Copy to a new term"
                action={copy.bind(null, id)}
                submitLabel="Make the copy"
              >
                <CopyFields title={course.title} firstDay={firstDay} />
              </DialogButton>
            )}
          </li>
          <li>
            <RowText title="Archive">
              In an archived course, everybody can still read and export, and nobody can submit or
              change anything. Its built-in problems return to public practice.
            </RowText>
            <DialogButton
              label={archived ? "Reopen the course" : "Archive the course"}
              title={`${archived ? "Reopen" : "Archive"} ${course.title}?`}
              action={archive.bind(null, id, !archived)}
              submitLabel={archived ? "Reopen it" : "Archive it"}
              danger={!archived}
            >
              <p>
                {archived
                  ? "Assignments that have not closed take submissions again."
                  : "Open assignments stop taking submissions at once. You can reopen the course later."}
              </p>
            </DialogButton>
          </li>
          <li>
            <RowText title="Delete">
              {deletable
                ? "A course can be deleted only while it holds no student’s work or marks."
                : "This course holds students’ work or marks, so it can only be archived."}
            </RowText>
            {deletable && (
              <DialogButton
                label="Delete the course"
                title={`Delete ${course.title}?`}
                action={discard.bind(null, id)}
                submitLabel="Delete it for good"
                danger
              >
                <p>
                  Its assignments, problems, pictures, roster and history go with it, and so does
                  any connection to an LMS. This cannot be undone. To keep the problems, export them
                  first.
                </p>
              </DialogButton>
            )}
          </li>
        </RowList>
      </Card>
    </Page>
  );
}
