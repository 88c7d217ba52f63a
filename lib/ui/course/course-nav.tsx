import type { ReactNode } from "react";
import { may } from "../../policy/permissions";
import type { CourseSummary } from "../../server/courses/list-courses";
import { NavLink } from "../shell/nav-link";
import styles from "./course-nav.module.css";

export function CourseNav({ course }: { course: CourseSummary }): ReactNode {
  const base = `/courses/${course.id}`;
  return (
    <nav aria-label="Course" className={styles.nav}>
      <span className={styles.title}>{course.title}</span>
      <div className={styles.tabs}>
        <NavLink href={base} covers={[`${base}/assignments`, `${base}/items`]}>
          Assignments
        </NavLink>
        {may(course.role, "review") && (
          <>
            <NavLink href={`${base}/submissions`}>Submissions</NavLink>
            <NavLink href={`${base}/gradebook`}>Gradebook</NavLink>
          </>
        )}
      </div>
    </nav>
  );
}
