import { History } from "lucide-react";
import type { ReactNode } from "react";
import * as z from "zod";
import { orNotFound } from "@/app/_http/page-guards";
import { getAuditTrail } from "@/lib/server/grades/gradebook/audit-trail";
import { gradeHistoryPage, gradebookPage, studentPage } from "@/lib/text/addresses";
import { RowList, RowText } from "@/lib/ui/screens/authoring/row-list";
import { courseTime } from "@/lib/text/course-wording";
import { tell } from "@/lib/ui/screens/grades/gradebook/audit-wording";
import { FilterBar } from "@/lib/ui/screens/grades/gradebook/filter-bar";
import { Pager } from "@/lib/ui/screens/grades/gradebook/pager";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { SelectField } from "@/lib/ui/primitives/field";
import { Hint } from "@/lib/ui/primitives/stack";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse, type CoursePageProps } from "../../enter-course";
import { pagePart, textPart } from "../../page-query";

export const metadata = { title: "History" };

const querySchema = z.object({
  student: textPart,
  topic: z.enum(["marks", "deadlines", "problems", "people"]).optional().catch(undefined),
  page: pagePart,
});

export default async function Trail(props: CoursePageProps): Promise<ReactNode> {
  const { course: courseId } = await props.params;
  const { actor, course } = await enterCourse(courseId, gradeHistoryPage(courseId), "review");
  const query = querySchema.parse(await props.searchParams);
  const { student, entries, hasMore } = await orNotFound(getAuditTrail(actor, course.id, query));
  const trail = [{ href: gradebookPage(course.id), label: "Gradebook" }];
  if (student && query.student)
    trail.push({ href: studentPage(course.id, query.student), label: student });
  return (
    <Page
      title="History"
      trail={trail}
      lead={
        student
          ? `Changes made for ${student} or to their answers, newest first.`
          : "Every change to a mark, a deadline, a key or a role, newest first."
      }
    >
      <Card flush>
        <FilterBar path={gradeHistoryPage(course.id)} query={query}>
          <SelectField name="topic" label="Show" defaultValue={query.topic}>
            <option value="">Everything</option>
            <option value="marks">Marks and comments</option>
            <option value="deadlines">Assignments and extensions</option>
            <option value="problems">Problems</option>
            <option value="people">People</option>
          </SelectField>
        </FilterBar>
        {entries.length === 0 ? (
          <EmptyState icon={History} title="No such changes yet" />
        ) : (
          <RowList wrapping>
            {entries.map((entry) => {
              const { sentence, notes } = tell(entry, course.timeZone);
              return (
                <li key={entry.id}>
                  <RowText title={sentence}>{notes.join(" · ")}</RowText>
                  <Hint>
                    <time dateTime={entry.at}>{courseTime(entry.at, course.timeZone)}</time>
                  </Hint>
                </li>
              );
            })}
          </RowList>
        )}
      </Card>
      <Pager path={gradeHistoryPage(course.id)} query={query} page={query.page} hasMore={hasMore} />
    </Page>
  );
}
