import { Users } from "lucide-react";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { listGroups } from "@/lib/server/assignments/groups/list-groups";
import { assignmentPage, coursePage, groupsPage } from "@/lib/text/addresses";
import { counted } from "@/lib/text/wording";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { FormSelect, FormText } from "@/lib/ui/primitives/forms/action-form";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { Page } from "@/lib/ui/primitives/page";
import { GroupTable } from "@/lib/ui/screens/groups/group-table";
import { enterCourse } from "../../../enter-course";
import type { AssignmentPageProps } from "../manage-assignment";
import { copy, deal, move, upload } from "./actions";

export const metadata = { title: "Groups" };

export default async function Groups({ params }: AssignmentPageProps): Promise<ReactNode> {
  const { course: courseId, assignment: assignmentId } = await params;
  const { actor, course } = await enterCourse(
    courseId,
    groupsPage(courseId, assignmentId),
    "review",
  );
  const target = { courseId, assignmentId };
  const { title, size, byStudents, students, groups, others } = await orNotFound(
    listGroups(actor, target),
  );
  const alone = students.filter(({ group }) => group === null).length;
  const tools = (
    <>
      {others.length > 0 && (
        <DialogButton
          label="Copy groups"
          title="Copy another assignment's groups"
          submitLabel="Copy the groups"
          action={copy.bind(null, target)}
        >
          <FormSelect
            name="from"
            label="Assignment"
            hint="Later changes to either do not affect the other."
          >
            {others.map((other) => (
              <option key={other.id} value={other.id}>
                {other.title}
              </option>
            ))}
          </FormSelect>
        </DialogButton>
      )}
      <DialogButton
        label="Import a file"
        title="Import groups"
        submitLabel="Import the groups"
        action={upload.bind(null, target)}
      >
        <FormText
          name="file"
          type="file"
          label="CSV or XLSX file, up to 1 MB"
          hint="A row for each student, with a column headed Group and one headed Email, Login or Student ID. Students who are not listed stay where they are."
          required
        />
      </DialogButton>
      {alone > 0 && (
        <DialogButton
          label="Make at random"
          title="Make groups at random?"
          submitLabel="Make the groups"
          action={deal.bind(null, target)}
        >
          <p>
            This makes {counted(Math.ceil(alone / size), "new group")} for the{" "}
            {counted(alone, "student")} with none. Other groups stay as they are.
          </p>
        </DialogButton>
      )}
    </>
  );
  return (
    <Page
      title="Groups"
      trail={[
        { href: coursePage(courseId), label: "Assignments" },
        { href: assignmentPage(courseId, assignmentId), label: title },
      ]}
      lead={`Groups of up to ${size}, made by the ${byStudents ? "students" : "staff"}. ${alone > 0 ? `${counted(alone, "student")} with no group would hand in alone. ` : ""}Tick students to move them.`}
      actions={!course.archived && students.length > 0 && tools}
    >
      {students.length === 0 ? (
        <Card>
          <EmptyState icon={Users} title="The course has no students yet" />
        </Card>
      ) : (
        <GroupTable
          {...{ students, groups }}
          move={course.archived ? undefined : move.bind(null, target)}
        />
      )}
    </Page>
  );
}
