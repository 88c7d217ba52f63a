import { CalendarClock, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { mayExtend } from "@/lib/policy/permissions";
import { listExtensions, type Extensions } from "@/lib/server/assignments/list-extensions";
import {
  assignmentPage,
  coursePage,
  extensionsPage,
  gradebookPage,
  recordPage,
  studentPage,
} from "@/lib/text/addresses";
import { RowList, RowText } from "@/lib/ui/screens/authoring/row-list";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { accommodationText } from "@/lib/ui/screens/grades/gradebook/accommodation";
import { ExtensionFields } from "@/lib/ui/screens/grades/gradebook/extension-fields";
import { HolderField } from "@/lib/ui/screens/grades/gradebook/holder-field";
import { canExtend, termsText } from "@/lib/ui/screens/grades/gradebook/terms-text";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Hint } from "@/lib/ui/primitives/stack";
import { Link } from "@/lib/ui/primitives/link";
import { LinkList } from "@/lib/ui/primitives/link-list";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse } from "../../../enter-course";
import type { AssignmentPageProps } from "../manage-assignment";
import { extend } from "./actions";
import { ExtensionButtons } from "./extension-buttons";

export const metadata = { title: "Extensions" };

function holdersIn({
  sections,
  students,
  extensions,
}: Extensions): { value: string; label: string }[] {
  const taken = new Set(extensions.map(({ memberId, section }) => memberId ?? section));
  const warning = (key: string): string => (taken.has(key) ? ", who has an extension" : "");
  return [
    ...sections.map((section) => ({
      value: `section:${section}`,
      label: `Section ${section}${warning(section)}`,
    })),
    ...students.map(({ id, name, email, login, studentId }) => {
      const known = email ?? login ?? studentId;
      return {
        value: `memberId:${id}`,
        label: `${name}${known ? ` (${known})` : ""}${warning(id)}`,
      };
    }),
  ];
}

export default async function ExtensionsPage(props: AssignmentPageProps): Promise<ReactNode> {
  const { course: courseId, assignment: assignmentId } = await props.params;
  const { actor, course } = await enterCourse(
    courseId,
    extensionsPage(courseId, assignmentId),
    "review",
  );
  const listed = await orNotFound(listExtensions(actor, courseId, assignmentId));
  const { title, usual, capped, extensions } = listed;
  const accommodated = listed.students.filter(accommodationText);
  const extending = mayExtend(course.role, course) && !course.archived;
  return (
    <Page
      help="instructors/assignments#give-an-extension"
      title="Extensions"
      trail={[
        { href: coursePage(course.id), label: "Assignments" },
        { href: assignmentPage(course.id, assignmentId), label: title },
      ]}
      lead={`For everybody else: ${termsText(usual)}.`}
      actions={
        extending &&
        canExtend(listed) && (
          <DialogButton
            variant="primary"
            label={
              <>
                <Plus /> Give an extension
              </>
            }
            title="Give an extension"
            submitLabel="Save the extension"
            action={extend.bind(null, courseId, assignmentId, null)}
          >
            <HolderField holders={holdersIn(listed)} />
            <ExtensionFields usual={usual} capped={capped} />
          </DialogButton>
        )
      }
    >
      <Card flush>
        {extensions.length === 0 ? (
          <EmptyState icon={CalendarClock} title="No extensions">
            {canExtend(listed)
              ? "A student or a section can be given more time or more attempts."
              : "This assignment has no deadline and no limit on attempts, so there is nothing to extend."}
          </EmptyState>
        ) : (
          <RowList wrapping>
            {extensions.map((own) => {
              const { memberId, section, name, terms } = own;
              return (
                <li key={memberId ?? section}>
                  <RowText
                    title={
                      memberId ? (
                        <Link href={recordPage(course.id, memberId, assignmentId)}>{name}</Link>
                      ) : (
                        name
                      )
                    }
                  >
                    {terms.extended
                      ? termsText(terms)
                      : "It no longer gives more than everybody has."}
                  </RowText>
                  {extending && (
                    <ExtensionButtons
                      {...{ courseId, assignmentId, name, usual, capped, own }}
                      holder={{ memberId, section }}
                    />
                  )}
                </li>
              );
            })}
          </RowList>
        )}
      </Card>
      {extensions.length > 0 && (
        <Hint>
          A student whose section also has an extension gets the later times, and the extra attempts
          of both.
          {listed.holdsSolutionsBack && " Solutions open for nobody until the last extension ends."}
          {listed.holdsMarksBack && " Marks are held until the last extension ends."}
        </Hint>
      )}
      {!mayExtend(course.role, course) && (
        <Hint>
          Only instructors give extensions, unless they allow teaching assistants to under Settings.
        </Hint>
      )}
      {accommodated.length > 0 ? (
        <Card flush title="Accommodations for the whole term">
          <LinkList
            rows={accommodated.map((student) => ({
              href: studentPage(course.id, student.id),
              title: student.name,
              detail: accommodationText(student),
            }))}
          />
        </Card>
      ) : (
        <Hint>
          For extra time on every assignment, an instructor opens the student in the{" "}
          <Link href={gradebookPage(course.id)}>gradebook</Link> and chooses Accommodation.
        </Hint>
      )}
    </Page>
  );
}
