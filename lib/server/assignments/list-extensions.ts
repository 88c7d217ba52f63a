import { ANYBODY, termsFor, type Terms } from "../../policy/terms";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import {
  currentStudents,
  inNameOrder,
  sectionsAmong,
  type Student,
} from "../courses/people/class-list";
import { found } from "../base/service-error";
import { asId } from "../base/text";
import { grantsMore, type Holder } from "./change-terms";
import { waitsForEverybody } from "./load-terms";
import { onClock } from "./term-fields";

export interface ListedExtension extends Holder {
  readonly name: string;
  /** As its form shows them, on the course's clock. */
  readonly fields: {
    readonly opensAt: string;
    readonly extraMinutes: number;
    readonly dueAt: string;
    readonly closesAt: string;
    readonly extraAttempts: number;
  };
  /** What holds with it. A student's includes their section's. */
  readonly terms: Terms;
}

export interface Extensions {
  readonly title: string;
  /** What holds without one. */
  readonly usual: Terms;
  /** The assignment or one of its problems has a limit on attempts. */
  readonly capped: boolean;
  readonly holdsSolutionsBack: boolean;
  readonly holdsMarksBack: boolean;
  /** Those of sections first. */
  readonly extensions: readonly ListedExtension[];
  readonly students: readonly Student[];
  readonly sections: readonly string[];
}

export async function listExtensions(
  actor: Actor,
  courseId: string,
  assignmentId: string,
): Promise<Extensions> {
  const { course } = await placeIn(actor, courseId, "review");
  const [row, students] = await Promise.all([
    db().assignment.findFirst({
      where: { id: asId(assignmentId), courseId: course.id },
      include: { extensions: { include: { member: true } }, items: true },
    }),
    currentStudents(course.id),
  ]);
  const assignment = found(row, "assignment");
  const { timeZone } = course;
  const shown = (time: Date | null): string => (time ? onClock(time, timeZone) : "");
  const extensions = assignment.extensions
    .filter(grantsMore)
    .map(
      ({ member, memberId, section, opensAt, dueAt, closesAt, extraAttempts, extraMinutes }) => ({
        memberId,
        section,
        name: member?.name ?? `Section ${section}`,
        fields: {
          opensAt: shown(opensAt),
          dueAt: shown(dueAt),
          closesAt: shown(closesAt),
          extraAttempts,
          extraMinutes,
        },
        terms: termsFor(assignment, member ?? { ...ANYBODY, section }, timeZone),
      }),
    )
    .sort(
      (a, b) =>
        Number(a.section === null) - Number(b.section === null) || inNameOrder(a.name, b.name),
    );
  return {
    title: assignment.title,
    usual: termsFor(assignment, ANYBODY, timeZone),
    capped: [assignment, ...assignment.items].some(({ maxAttempts }) => maxAttempts !== null),
    holdsMarksBack: waitsForEverybody(assignment),
    holdsSolutionsBack: assignment.solutionsOpen === "afterClosing",
    extensions,
    students,
    sections: sectionsAmong(students),
  };
}
