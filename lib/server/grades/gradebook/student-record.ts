import { attemptsLeft } from "../../../policy/attempts";
import { gradeItem, total, type Grade, type Marked } from "../../../policy/grade";
import { isUndrawn } from "../../../policy/quiz";
import { termsOfItem, type Terms } from "../../../policy/terms";
import { loadTerms } from "../../assignments/load-terms";
import type { Actor } from "../../accounts/actor";
import { placeIn } from "../../courses/place";
import { db } from "../../base/db";
import type { Member } from "../../generated/client";
import { found } from "../../base/service-error";
import { withReplaced } from "../../work/submissions/replaced";
import { describeSubmission, type SubmissionReport } from "../../work/submissions/report";
import { asId } from "../../base/text";
import { countedAssignments, studentOf, WITH_ITEMS } from "../../courses/people/class-list";
import { gradeStudents } from "./grade-students";
import { creditedTo } from "../../base/credited";
import { attemptsOfGroup } from "../../work/items/group-attempts";

interface AssignmentGrade extends Marked {
  readonly id: string;
  readonly title: string;
  readonly terms: Terms;
}

export interface StudentRecord extends Marked {
  readonly student: Member;
  readonly assignments: readonly (AssignmentGrade & { readonly overrides: number })[];
}

/** One student's row of the gradebook, with their own terms. */
export async function getStudentRecord(
  actor: Actor,
  courseId: string,
  memberId: string,
): Promise<StudentRecord> {
  const { course } = await placeIn(actor, courseId, "review");
  const student = await studentOf(db(), course.id, memberId);
  const counted = await countedAssignments(course.id);
  const [own] = await gradeStudents(course, counted, [student], (marks, _, terms) => ({
    marks,
    terms,
  }));
  const assignments = counted.map((assignment, column) => {
    const items = own!.marks[column]!;
    return {
      id: assignment.id,
      title: assignment.title,
      terms: own!.terms[column]!,
      overrides: items.filter(({ overridden }) => overridden).length,
      ...total(items),
    };
  });
  return { student, assignments, ...total(assignments) };
}

export interface ProblemRecord extends Marked {
  readonly id: string;
  readonly title: string;
  readonly override?: { readonly points: number | null; readonly reason: string };
  /** What the attempts earn, whatever staff have set. */
  readonly earned: Grade;
  readonly attemptsLeft: number | null;
  /** Newest first. */
  readonly attempts: readonly SubmissionReport[];
}

export interface AssignmentRecord extends AssignmentGrade {
  readonly student: Member;
  readonly problems: readonly ProblemRecord[];
}

/** Everything that one student's grade for one assignment comes from. */
export async function getAssignmentRecord(
  actor: Actor,
  courseId: string,
  memberId: string,
  assignmentId: string,
): Promise<AssignmentRecord> {
  const { course } = await placeIn(actor, courseId, "review");
  const student = await studentOf(db(), course.id, memberId);
  const id = asId(assignmentId);
  const where = { memberId: student.id, item: { assignmentId: id } };
  const [row, submissions, overrides] = await Promise.all([
    db().assignment.findFirst({ where: { id, courseId: course.id }, include: WITH_ITEMS }),
    db().submission.findMany({
      where: { ...creditedTo(student.id), item: where.item },
      omit: { answer: true },
      include: {
        results: true,
        comments: { orderBy: { id: "asc" } },
        member: { select: { name: true } },
        shares: { where: { memberId: student.id } },
      },
      orderBy: [{ receivedAt: "asc" }, { number: "asc" }],
    }),
    db().override.findMany({ where }),
  ]);
  const assignment = found(row, "assignment");
  const terms = (await loadTerms(course, [assignment], [student]))(assignment, student);
  const ofGroup = assignment.groupSize === null ? null : await attemptsOfGroup(id, student.id);
  const records = assignment.items.map(async (item, index) => {
    const attempts = submissions
      .filter(({ itemId }) => itemId === item.id)
      .map(({ shares: [share], member, ...attempt }) => ({
        ...attempt,
        ...(share && { sentBy: member.name, afterClosing: share.afterClosing }),
      }));
    const spent = ofGroup?.filter(({ itemId }) => itemId === item.id) ?? attempts;
    const override = overrides.find(({ itemId }) => itemId === item.id);
    const [outOf, undrawn] = [item.points, isUndrawn(terms, item.id, index)];
    return {
      id: item.id,
      title: item.revision.title,
      outOf,
      grade: gradeItem({ outOf, terms, attempts, override, undrawn }),
      override,
      earned: gradeItem({ outOf, terms: { ...terms, excuse: null }, attempts }),
      attemptsLeft: attemptsLeft(termsOfItem(terms, item), spent),
      attempts: await withReplaced(
        attempts.map((one) => describeSubmission(one, { item, terms, level: "verdict" })).reverse(),
      ),
    };
  });
  const problems = await Promise.all(records);
  return { id, title: assignment.title, student, terms, problems, ...total(problems) };
}
