import { may, type Permission } from "@/lib/policy/permissions";
import { problemsPage } from "@/lib/text/addresses";
import { enterCourse } from "../enter-course";

/** A repeated parameter of an address arrives as a list. */
export type Query<Name extends string> = Partial<Record<Name, string | string[]>>;

export function single(value: string | string[] | undefined): string | undefined {
  return [value].flat()[0];
}

interface Entered extends Awaited<ReturnType<typeof enterCourse>> {
  /** Whether the actor can change problems. */
  edits: boolean;
  trail: { href: string; label: string }[];
}

/** What each page at or below a course's Problems starts with. */
export async function enterProblems(
  courseId: string,
  here: string,
  permission: Permission,
): Promise<Entered> {
  const { actor, course } = await enterCourse(courseId, here, permission);
  const edits = may(course.role, "manage") && !course.archived;
  return { actor, course, edits, trail: [{ href: problemsPage(course.id), label: "Problems" }] };
}
