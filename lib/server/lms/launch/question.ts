import type { Actor } from "../../accounts/actor";
import { firstDayOfCourse } from "../../assignments/copy-course";
import { db } from "../../base/db";
import { found } from "../../base/service-error";
import { getCourse, listCourses, type CourseSummary } from "../../courses/list-courses";
import { linkableAssignments, type Linkable } from "./deep-linking";
import { tieOf } from "./enter";
import type { Launch } from "./receive";

export interface TieQuestion {
  readonly ask: "course";
  /** Those that the person teaches, the likely original of a copied LMS course first. */
  readonly courses: readonly (CourseSummary & { readonly firstDay: string | null })[];
  /** Set when the link names an assignment of the first. */
  readonly looksCopied: boolean;
}

export interface LinksQuestion {
  readonly ask: "links";
  readonly course: CourseSummary;
  readonly assignments: readonly Linkable[];
  readonly several: boolean;
}

export type Question =
  { readonly ask: "account"; readonly isTied: boolean } | TieQuestion | LinksQuestion;

async function tieQuestion(actor: Actor, { assignment }: Launch): Promise<TieQuestion> {
  const named = await db().assignment.findUnique({ where: { id: assignment ?? "" } });
  const taught = (await listCourses(actor))
    .filter(({ role }) => role === "instructor")
    .sort((a, b) => Number(b.id === named?.courseId) - Number(a.id === named?.courseId));
  const courses = await Promise.all(
    taught.map(async (course) => ({
      ...course,
      firstDay: await firstDayOfCourse(actor, course.id),
    })),
  );
  return { ask: "course", courses, looksCopied: courses.some(({ id }) => id === named?.courseId) };
}

/** What a kept launch has to ask next. */
export async function questionOf(actor: Actor | null, launch: Launch): Promise<Question> {
  const tie = await tieOf(launch);
  if (!launch.accountId) return { ask: "account", isTied: tie !== null };
  const own = found(actor?.id === launch.accountId ? actor : null, "launch");
  if (!tie) return tieQuestion(own, launch);
  const { several } = found(launch.linking, "launch");
  const assignments = await linkableAssignments(own, launch);
  return { ask: "links", course: await getCourse(own, tie.courseId), assignments, several };
}
