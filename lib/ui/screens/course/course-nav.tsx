import type { ReactNode } from "react";
import { may } from "../../../policy/permissions";
import type { CourseSummary } from "../../../server/courses/list-courses";
import { Badge } from "../../primitives/badge";
import { Link } from "../../primitives/link";
import { NavLink } from "../../primitives/nav-link";
import styles from "./course-nav.module.css";

export function CourseNav({ course }: { course: CourseSummary }): ReactNode {
  const base = `/courses/${course.id}`;
  return (
    <nav aria-label="Course" className={styles.nav}>
      <Link href={base} className={styles.title}>
        {course.title}
      </Link>
      {course.archived && <Badge tone="warning">Archived: read-only</Badge>}
      {may(course.role, "review") && (
        <div className={styles.tabs}>
          <NavLink href={base} covers={[`${base}/assignments`, `${base}/items`]}>
            Assignments
          </NavLink>
          <NavLink href={`${base}/problems`}>Problems</NavLink>
          <NavLink href={`${base}/submissions`}>Submissions</NavLink>
          <NavLink href={`${base}/gradebook`}>Gradebook</NavLink>
          <NavLink href={`${base}/people`}>People</NavLink>
          {may(course.role, "manage") && <NavLink href={`${base}/settings`}>Settings</NavLink>}
        </div>
      )}
    </nav>
  );
}
