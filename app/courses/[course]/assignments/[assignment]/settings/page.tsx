import type { ReactNode } from "react";
import { assignmentSettingsPage } from "@/lib/text/addresses";
import { AssignmentFields } from "@/lib/ui/screens/course/assignment-fields";
import { ActionForm } from "@/lib/ui/primitives/forms/action-form";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { Card } from "@/lib/ui/primitives/card";
import { Page } from "@/lib/ui/primitives/page";
import { discard, saveSettings } from "../../actions";
import { manageAssignment, type AssignmentPageProps } from "../manage-assignment";

export const metadata = { title: "Assignment settings" };

export default async function Settings(props: AssignmentPageProps): Promise<ReactNode> {
  const { course, id, settings, trail } = await manageAssignment(props, assignmentSettingsPage);
  return (
    <Page
      title="Settings"
      trail={trail}
      actions={
        <DialogButton
          label="Delete"
          title={`Delete ${settings.title}?`}
          submitLabel="Delete the assignment"
          action={discard.bind(null, course.id, id)}
          danger
        >
          <p>
            Its problems stay among the course's problems. An assignment that has submissions or
            marks cannot be deleted, nor can a quiz that has been started.
          </p>
        </DialogButton>
      }
    >
      <Card>
        <ActionForm
          action={saveSettings.bind(null, course.id, id)}
          submitLabel="Save"
          stored={settings}
        >
          <AssignmentFields settings={settings} course={course} />
        </ActionForm>
      </Card>
    </Page>
  );
}
