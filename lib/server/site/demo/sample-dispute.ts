import type { Transaction } from "../../base/db";
import { DEMO_ITEM_PREFIX } from "../../courses/demo-ids";

const HOUR = 3_600_000;

/** It waits for a reply. The student's expression makes 0110, so the mark is right. */
export async function addSampleDispute(transaction: Transaction, now: Date): Promise<void> {
  const { id, memberId } = await transaction.submission.findFirstOrThrow({
    where: { itemId: `${DEMO_ITEM_PREFIX}regex-no-11`, member: { name: "Farid Haddad" } },
  });
  await transaction.disputeMessage.create({
    data: {
      submissionId: id,
      memberId,
      text: "None of my blocks 0, 01 and 10 contains 11, so I think that my expression deserves more. Could you look at it again?",
      createdAt: new Date(now.getTime() - 20 * HOUR),
    },
  });
}
