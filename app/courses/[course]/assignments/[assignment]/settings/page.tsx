import type { ReactNode } from "react";
import { AssignmentFields } from "@/lib/ui/course/assignment-fields";
import { ActionForm } from "@/lib/ui/forms/action-form";
import { Card } from "@/lib/ui/primitives/card";
import { Page } from "@/lib/ui/shell/page";
import { saveSettings } from "../../actions";
import { manageAssignment, type AssignmentPageProps } from "../manage-assignment";

export const metadata = { title: "Assignment settings" };

export default async function Settings(props: AssignmentPageProps): Promise<ReactNode> {
  const { course, id, settings, trail } = await manageAssignment(props, "settings");
  return (
    <Page title="Settings" trail={trail}>
      <Card>
        <ActionForm action={saveSettings.bind(null, course.id, id)} submitLabel="Save">
          <AssignmentFields settings={settings} timeZone={course.timeZone} />
        </ActionForm>
      </Card>
    </Page>
  );
}
