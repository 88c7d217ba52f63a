import { Download, FileOutput, History, Plug, SearchX, Users } from "lucide-react";
import type { ReactNode } from "react";
import * as z from "zod";
import { orNotFound } from "@/app/_http/page-guards";
import { counted } from "@/lib/text/wording";
import { getGradebookPage } from "@/lib/server/grades/gradebook/gradebook-page";
import { isTied } from "@/lib/server/lms/grades/sending-status";
import {
  gradeExportPage,
  gradeHistoryPage,
  gradebookPage,
  gradebookRoute,
  insightPage,
  lmsPage,
  peoplePage,
} from "@/lib/text/addresses";
import { FilterBar } from "@/lib/ui/screens/grades/gradebook/filter-bar";
import { Legend } from "@/lib/ui/screens/grades/gradebook/grade-cell";
import { GradebookTable } from "@/lib/ui/screens/grades/gradebook/gradebook-table";
import { Pager } from "@/lib/ui/screens/grades/gradebook/pager";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { SelectField, TextField } from "@/lib/ui/primitives/field";
import { Row } from "@/lib/ui/primitives/stack";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse, type CoursePageProps } from "../enter-course";
import { pagePart, textPart } from "../page-query";

export const metadata = { title: "Gradebook" };

const querySchema = z.object({
  search: textPart,
  section: textPart,
  assignment: textPart,
  sort: textPart,
  order: z.literal("descending").optional().catch(undefined),
  page: pagePart,
});

export default async function Gradebook(props: CoursePageProps): Promise<ReactNode> {
  const { course: courseId } = await props.params;
  const { actor, course } = await enterCourse(courseId, gradebookPage(courseId), "review");
  const query = querySchema.parse(await props.searchParams);
  const gradebook = await orNotFound(getGradebookPage(actor, course.id, query));
  const { assignments, sections, enrolled, matching, page, pages } = gradebook;
  const path = gradebookPage(course.id);
  return (
    <Page
      title="Gradebook"
      width="wide"
      lead="Late penalties are included. Practice and unpublished work are left out."
      actions={
        <>
          {(await isTied(actor, course.id)) && (
            <Link href={lmsPage(course.id)} className={buttonClass()}>
              <Plug /> Grades in the LMS
            </Link>
          )}
          <Link href={gradeHistoryPage(course.id)} className={buttonClass()}>
            <History /> History
          </Link>
          <a href={`${gradebookRoute(course.id)}?format=csv`} className={buttonClass()}>
            <Download /> Download CSV
          </a>
          <Link href={gradeExportPage(course.id)} className={buttonClass({ variant: "primary" })}>
            <FileOutput /> Export
          </Link>
        </>
      }
    >
      {query.assignment && gradebook.columns.length > 0 && (
        <Row>
          Insight into
          {gradebook.columns.map(({ id, title }) => (
            <Link
              key={id}
              href={insightPage(course.id, id)}
              className={buttonClass({ size: "small" })}
            >
              {title}
            </Link>
          ))}
        </Row>
      )}
      <Card flush>
        {enrolled === 0 ? (
          <EmptyState icon={Users} title="No students yet">
            Each student of the course gets a row here. Add them under{" "}
            <Link href={peoplePage(course.id)}>People</Link>.
          </EmptyState>
        ) : (
          <>
            <FilterBar
              path={path}
              query={query}
              summary={`${matching < enrolled ? `${matching.toLocaleString("en-US")} of ` : ""}${counted(enrolled, "student")}`}
            >
              <TextField
                name="search"
                label="Search"
                type="search"
                placeholder="Name, email or number"
                maxLength={200}
                defaultValue={query.search}
              />
              <SelectField name="assignment" label="Show" defaultValue={query.assignment}>
                <option value="">All assignments</option>
                {assignments.map(({ id, title }) => (
                  <option key={id} value={id}>
                    {title}
                  </option>
                ))}
              </SelectField>
              {sections.length > 0 && (
                <SelectField name="section" label="Section" defaultValue={query.section}>
                  <option value="">All sections</option>
                  {sections.map((section) => (
                    <option key={section} value={section}>
                      {section}
                    </option>
                  ))}
                </SelectField>
              )}
            </FilterBar>
            {matching > 0 ? (
              <GradebookTable gradebook={gradebook} query={query} courseId={course.id} />
            ) : (
              <EmptyState icon={SearchX} title="Nobody matches">
                Dropped students are under People.
              </EmptyState>
            )}
          </>
        )}
      </Card>
      <Pager path={path} query={query} page={page} pages={pages} hasMore={page < pages} />
      {matching > 0 && <Legend />}
    </Page>
  );
}
