import { orNotFound } from "@/app/_http/page-guards";
import type { Actor } from "@/lib/server/accounts/actor";
import {
  getAssignmentSettings,
  type AssignmentSettings,
} from "@/lib/server/assignments/assignment-settings";
import type { CourseSummary } from "@/lib/server/courses/list-courses";
import { assignmentPage, coursePage } from "@/lib/text/addresses";
import { enterCourse, type CoursePageProps } from "../../enter-course";

export type AssignmentPageProps = CoursePageProps<{ assignment: string }>;

interface Managed {
  actor: Actor;
  course: CourseSummary;
  id: string;
  settings: AssignmentSettings;
  trail: { href: string; label: string }[];
}

/** What each of the instructor's pages below an assignment starts with. */
export async function manageAssignment(
  { params }: AssignmentPageProps,
  page: (courseId: string, assignmentId: string) => string,
): Promise<Managed> {
  const { course: courseId, assignment: id } = await params;
  const { actor, course } = await enterCourse(courseId, page(courseId, id), "manage");
  const settings = await orNotFound(getAssignmentSettings(actor, course.id, id));
  const trail = [
    { href: coursePage(course.id), label: "Assignments" },
    { href: assignmentPage(course.id, id), label: settings.title },
  ];
  return { actor, course, id, settings, trail };
}
