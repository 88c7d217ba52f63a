import { notFound } from "next/navigation";
import { cache } from "react";
import { orNotFound, signedIn } from "@/app/_http/page-guards";
import { may, type Permission } from "@/lib/policy/permissions";
import type { Actor } from "@/lib/server/accounts/actor";
import { getCourse, type CourseSummary } from "@/lib/server/courses/list-courses";

export interface CoursePageProps<Params = object, Query = object> {
  params: Promise<{ course: string } & Params>;
  searchParams: Promise<Query>;
}

export const courseFor = cache(getCourse);

/** What every page of a course starts with. `here` is the page's address, to come back to. */
export async function enterCourse(
  courseId: string,
  here: string,
  permission: Permission = "attend",
): Promise<{ actor: Actor; course: CourseSummary }> {
  const actor = await signedIn(here);
  const course = await orNotFound(courseFor(actor, courseId));
  if (!may(course.role, permission)) notFound();
  return { actor, course };
}
