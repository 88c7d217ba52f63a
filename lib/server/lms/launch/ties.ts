import * as z from "zod";
import type { Actor } from "../../accounts/actor";
import { copyCourse } from "../../assignments/copy-course";
import { createCourse } from "../../assignments/create-course";
import { admitChange } from "../../base/audit";
import { db } from "../../base/db";
import { found, parseInput, ServiceError } from "../../base/service-error";
import { asId, requiredText } from "../../base/text";
import { placeIn } from "../../courses/place";
import { enter, tieOf, type Entry } from "./enter";
import { refuse } from "./login";
import type { Launch } from "./receive";

const TIED_ALREADY = "This course of the LMS is already connected to another course here.";

interface Context {
  readonly platformId: string;
  readonly contextId: string;
  readonly title?: string | null;
}

function storeTie(actorId: string | null, courseId: string, context: Context): Promise<void> {
  const { platformId, contextId } = context;
  return db().$transaction(async (transaction) => {
    const data = { ...context, courseId };
    const { count } = await transaction.ltiCourse.createMany({ data, skipDuplicates: true });
    const tie = await transaction.ltiCourse.findFirstOrThrow({ where: { platformId, contextId } });
    if (tie.courseId !== courseId) throw new ServiceError("conflict", TIED_ALREADY);
    if (count === 0) return;
    const change = { actorId, courseId, subjectId: courseId, details: context };
    await admitChange(transaction, { ...change, action: "lms.tie" });
  });
}

/** Only the launch's own instructor, and not whoever else has signed in to that browser. */
export function requireOwnLaunch(actor: Actor, { role, accountId }: Launch): void {
  if (role === "instructor" && accountId === actor.id) return;
  refuse("Only the course's instructor who came from the LMS can do this.");
}

export type CourseChoice =
  | { readonly existing: string }
  | { readonly copyOf: string; readonly input: unknown }
  | { readonly input: unknown };

/** Teaching in a registered LMS earns one course here for each course there. */
async function courseFor(actor: Actor, choice: CourseChoice): Promise<{ id: string }> {
  if ("existing" in choice) return (await placeIn(actor, choice.existing, "manage")).course;
  const creator = { ...actor, mayCreateCourses: true };
  return "copyOf" in choice
    ? copyCourse(creator, choice.copyOf, choice.input)
    : createCourse(creator, choice.input);
}

/** An instructor's first launch. */
export async function tieCourse(
  actor: Actor,
  launch: Launch,
  choice: CourseChoice,
): Promise<Entry> {
  requireOwnLaunch(actor, launch);
  if (await tieOf(launch)) throw new ServiceError("conflict", TIED_ALREADY);
  const { platformId, contextId, contextTitle: title } = launch;
  await storeTie(actor.id, (await courseFor(actor, choice)).id, { platformId, contextId, title });
  return enter(launch);
}

const namesSchema = z.object({
  issuer: requiredText("the issuer", 500),
  context: requiredText("the id of the LMS's course", 255),
  clientId: requiredText("the client id", 255).optional(),
});

/** For the command line. With no client id, under each registration of the issuer. */
export async function tieByNames(courseId: string, input: unknown): Promise<void> {
  const { issuer, context: contextId, clientId } = parseInput(namesSchema, input);
  const course = await db().course.findUnique({ where: { id: asId(courseId) } });
  if (!course) throw new ServiceError("not-found", `No course has the id ${courseId}.`);
  const platforms = await db().ltiPlatform.findMany({ where: { issuer, clientId } });
  if (platforms.length === 0) {
    const client = clientId ? ` and the client id ${clientId}` : "";
    throw new ServiceError("not-found", `No LMS is registered with the issuer ${issuer}${client}.`);
  }
  for (const { id } of platforms) await storeTie(null, course.id, { platformId: id, contextId });
}

/** Places and work stay here, and the grades that were sent stay in the LMS. */
export async function untieCourse(actor: Actor, courseId: string, tieId: string): Promise<void> {
  const { course } = await placeIn(actor, courseId, "manage");
  const where = { id: asId(tieId), courseId: course.id };
  await db().$transaction(async (transaction) => {
    const tie = found(await transaction.ltiCourse.findFirst({ where }), "course of an LMS");
    await transaction.ltiCourse.delete({ where });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action: "lms.untie",
      subjectId: course.id,
      details: { platformId: tie.platformId, contextId: tie.contextId, title: tie.title },
    });
  });
}
