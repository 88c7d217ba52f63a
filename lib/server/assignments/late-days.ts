import { cameTooLate } from "../../policy/attempts";
import { spendLateDays, takesLateDays } from "../../policy/late-days";
import { ANYBODY, termsFor, type LateDays, type Learner } from "../../policy/terms";
import { db } from "../base/db";
import type { Course } from "../generated/client";
import { CREDITED } from "../base/credited";

/** Each member's late days, by the id of each assignment that takes them. */
export async function loadLateDays(
  { id: courseId, timeZone, lateDays: budget }: Pick<Course, "id" | "timeZone" | "lateDays">,
  learners: readonly Learner[],
): Promise<Map<string, Map<string, LateDays>>> {
  const [all, late] = await Promise.all([
    db().assignment.findMany({
      where: { courseId, dueAt: { not: null } },
      include: { extensions: true },
      orderBy: { position: "asc" },
    }),
    db().$queryRaw<
      { memberId: string; assignmentId: string; times: [ms: number, afterClosing: boolean][] }[]
    >`
      SELECT s."memberId", i."assignmentId", json_agg(json_build_array(
        round(date_part('epoch', s."receivedAt") * 1000), s."afterClosing")) AS times
      FROM ${CREDITED} s
      JOIN "Item" i ON i.id = s."itemId"
      JOIN "Assignment" a ON a.id = i."assignmentId"
      WHERE s."memberId" = ANY(${learners.map(({ id }) => id)}) AND s."receivedAt" > a."dueAt"
      GROUP BY 1, 2`,
  ]);
  const timesOf = new Map(late.map((row) => [`${row.memberId} ${row.assignmentId}`, row.times]));
  const assignments = all.filter(takesLateDays);
  const usual = assignments.map((assignment) => termsFor(assignment, ANYBODY, timeZone));
  return new Map(
    learners.map((learner) => {
      const work = assignments.map((assignment, index) => {
        const terms = termsFor(assignment, learner, timeZone);
        const receipts = (timesOf.get(`${learner.id} ${assignment.id}`) ?? [])
          .map(([ms, afterClosing]) => ({ receivedAt: new Date(ms), afterClosing }))
          .flatMap((sent) => (cameTooLate(terms, sent) ? [] : sent.receivedAt));
        return { terms, usual: usual[index]!, receipts };
      });
      const spent = spendLateDays(budget, work);
      return [learner.id, new Map(assignments.map(({ id }, index) => [id, spent[index]!]))];
    }),
  );
}
