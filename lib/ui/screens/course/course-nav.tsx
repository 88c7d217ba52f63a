import type { ReactNode } from "react";
import { may } from "../../../policy/permissions";
import type { CourseSummary } from "../../../server/courses/list-courses";
import {
  assignmentsPrefix,
  coursePage,
  courseSettingsPage,
  gradebookPage,
  itemsPrefix,
  peoplePage,
  problemsPage,
  submissionsPage,
} from "../../../text/addresses";
import { Badge } from "../../primitives/badge";
import { Link } from "../../primitives/link";
import { NavLink } from "../../primitives/nav-link";
import styles from "./course-nav.module.css";

export function CourseNav({ course }: { course: CourseSummary }): ReactNode {
  return (
    <nav aria-label="Course" className={styles.nav}>
      <Link href={coursePage(course.id)} className={styles.title}>
        {course.title}
      </Link>
      {course.archived && <Badge tone="warning">Archived: read-only</Badge>}
      {may(course.role, "review") && (
        <div className={styles.tabs}>
          <NavLink
            href={coursePage(course.id)}
            covers={[assignmentsPrefix(course.id), itemsPrefix(course.id)]}
          >
            Assignments
          </NavLink>
          <NavLink href={problemsPage(course.id)}>Problems</NavLink>
          <NavLink href={submissionsPage(course.id)}>Submissions</NavLink>
          <NavLink href={gradebookPage(course.id)}>Gradebook</NavLink>
          <NavLink href={peoplePage(course.id)}>People</NavLink>
          {may(course.role, "manage") && (
            <NavLink href={courseSettingsPage(course.id)}>Settings</NavLink>
          )}
        </div>
      )}
    </nav>
  );
}
