import type { ReactNode } from "react";
import { coursePage, newAssignmentPage } from "@/lib/text/addresses";
import { AssignmentFields } from "@/lib/ui/screens/course/assignment-fields";
import { ActionForm } from "@/lib/ui/primitives/forms/action-form";
import { Card } from "@/lib/ui/primitives/card";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse, type CoursePageProps } from "../../enter-course";
import { saveSettings } from "../actions";

export const metadata = { title: "New assignment" };

export default async function NewAssignment({ params }: CoursePageProps): Promise<ReactNode> {
  const { course: courseId } = await params;
  const { course } = await enterCourse(courseId, newAssignmentPage(courseId), "manage");
  return (
    <Page title="New assignment" trail={[{ href: coursePage(course.id), label: "Assignments" }]}>
      <Card>
        <ActionForm
          action={saveSettings.bind(null, course.id, null)}
          submitLabel="Create the assignment"
        >
          <AssignmentFields course={course} />
        </ActionForm>
      </Card>
    </Page>
  );
}
