import { GraduationCap, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { signedIn } from "@/app/_http/page-guards";
import { listCourses, type CourseSummary } from "@/lib/server/courses/list-courses";
import { ROLE_NAMES } from "@/lib/text/course-wording";
import { coursePage, coursesPage, newCoursePage } from "@/lib/text/addresses";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { LinkList } from "@/lib/ui/primitives/link-list";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";

export const metadata = { title: "My courses" };

function CourseList({ courses }: { courses: readonly CourseSummary[] }): ReactNode {
  const rows = courses.map(({ id, title, role }) => ({
    href: coursePage(id),
    title,
    detail: ROLE_NAMES[role],
  }));
  return <LinkList rows={rows} />;
}

export default async function Courses(): Promise<ReactNode> {
  const actor = await signedIn(coursesPage());
  const courses = await listCourses(actor);
  const archived = courses.filter((course) => course.archived);
  const current = courses.filter((course) => !course.archived);
  const create = actor.mayCreateCourses && (
    <Link href={newCoursePage()} className={buttonClass({ variant: "primary" })}>
      <Plus /> New course
    </Link>
  );
  return (
    <Page title="My courses" actions={create}>
      <Card flush>
        {current.length === 0 ? (
          <EmptyState
            icon={GraduationCap}
            title={
              archived.length > 0 ? "You have no current course" : "You are not in any course yet"
            }
          >
            {create
              ? "Create one to start setting problems."
              : "Open the link that your instructor gave you to join theirs."}
          </EmptyState>
        ) : (
          <CourseList courses={current} />
        )}
      </Card>
      {archived.length > 0 && (
        <Card title="Archived" flush>
          <CourseList courses={archived} />
        </Card>
      )}
    </Page>
  );
}
