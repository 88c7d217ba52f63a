import type { Attempt } from "../../../policy/attempts";
import { db } from "../../base/db";
import { RESULT_FIELDS } from "./class-work";

/** What uses up the attempts of a member who is in a group: all that the group has handed in. */
export async function attemptsOfGroup(
  assignmentId: string,
  memberId: string,
): Promise<(Attempt & { readonly itemId: string })[] | null> {
  const select = { itemId: true, receivedAt: true, results: { select: RESULT_FIELDS } };
  const own = await db().groupMember.findUnique({
    where: { memberId_assignmentId: { memberId, assignmentId } },
    select: { group: { select: { submissions: { select } } } },
  });
  return own?.group.submissions ?? null;
}
