import { CalendarClock, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { may } from "@/lib/policy/permissions";
import { listExtensions, type Extensions } from "@/lib/server/assignments/list-extensions";
import { assignmentPage, coursePage, extensionsPage, recordPage } from "@/lib/text/addresses";
import { RowList, RowText } from "@/lib/ui/screens/authoring/row-list";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { ExtensionFields } from "@/lib/ui/screens/grades/gradebook/extension-fields";
import { HolderField } from "@/lib/ui/screens/grades/gradebook/holder-field";
import { canExtend, termsText } from "@/lib/ui/screens/grades/gradebook/terms-text";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Hint } from "@/lib/ui/primitives/stack";
import { Link } from "@/lib/ui/primitives/link";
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
  const warning = (key: string): string => (taken.has(key) ? ", replacing their extension" : "");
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
  const { title, usual, extensions } = listed;
  const manages = may(course.role, "manage") && !course.archived;
  return (
    <Page
      title="Extensions"
      trail={[
        { href: coursePage(course.id), label: "Assignments" },
        { href: assignmentPage(course.id, assignmentId), label: title },
      ]}
      lead={`For everybody else: ${termsText(usual)}`}
      actions={
        manages &&
        canExtend(usual) && (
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
            <ExtensionFields usual={usual} />
          </DialogButton>
        )
      }
    >
      <Card flush>
        {extensions.length === 0 ? (
          <EmptyState icon={CalendarClock} title="No extensions">
            {canExtend(usual)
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
                  {manages && (
                    <ExtensionButtons
                      {...{ courseId, assignmentId, name, usual, own }}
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
          With both their own and their section's, a student has the later times and the extra
          attempts of both.
          {listed.holdsSolutionsBack && " Solutions open for nobody until the last extension ends."}
        </Hint>
      )}
    </Page>
  );
}
