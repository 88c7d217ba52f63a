import * as z from "zod";
import { db } from "../../base/db";
import type { Assignment, LtiCourse } from "../../generated/client";
import type { Tie } from "../people/lms-roster";
import { looseText, serviceAddress } from "../platform/fields";
import { SCOPE } from "../platform/names";
import { fetchList } from "../platform/services";
import { compareSoon } from "./grade-queue";

/**
 * The course's assignment for the id in a link. A course copied in the LMS keeps the ids of the
 * term that its links were made in, so a relative by copying stands in.
 */
export async function assignmentNamed(courseId: string, id: string): Promise<Assignment | null> {
  const named = await db().assignment.findUnique({ where: { id } });
  if (named?.courseId === courseId) return named;
  const family = [id, ...(named?.copiedFrom ?? [])];
  const [relative, rival] = await db().assignment.findMany({
    where: { courseId, OR: [{ id: { in: family } }, { copiedFrom: { hasSome: family } }] },
  });
  return relative && !rival ? relative : null;
}

export async function rememberColumn(
  { id: tieId }: LtiCourse,
  assignmentId: string,
  url: string,
): Promise<void> {
  const data = { tieId, url, assignmentId };
  if ((await db().ltiColumn.count({ where: data })) > 0) return;
  await db().$transaction(async (transaction) => {
    // The link has been pointed at another assignment.
    await transaction.ltiColumn.deleteMany({ where: { tieId, url, NOT: { assignmentId } } });
    await transaction.ltiColumn.createMany({ data, skipDuplicates: true });
    await compareSoon(transaction, { id: tieId });
  });
}

/** Finds the columns that deep linking made, for work that was reached without their links. */
export async function learnColumns(tie: Tie): Promise<void> {
  if (tie.lineItemsUrl === null) return;
  const listed = await fetchList(tie.platform, tie.lineItemsUrl, {
    scope: SCOPE.columns,
    mediaType: "application/vnd.ims.lis.v2.lineitemcontainer+json",
    page: z.array(z.object({ id: serviceAddress, resourceId: looseText })),
    what: "a list of columns",
  });
  const known = await db().ltiColumn.findMany({ where: { tieId: tie.id } });
  for (const { id: url, resourceId } of listed) {
    const assignment = resourceId && (await assignmentNamed(tie.courseId, resourceId));
    // What a launch has said stands.
    if (!assignment || known.some((one) => one.url === url || one.assignmentId === assignment.id)) {
      continue;
    }
    await rememberColumn(tie, assignment.id, url);
  }
}
