import type { Transaction } from "../../base/db";

/**
 * Whether an account opens more than this one student's place. If so, whoever resets its password
 * gains something that the course's staff do not have.
 */
export async function isUsedElsewhere(
  client: Transaction,
  accountId: string,
  memberId: string,
): Promise<boolean> {
  const account = await client.account.findFirst({
    where: {
      id: accountId,
      isAdministrator: false,
      mayCreateCourses: false,
      ssoIdentity: null,
      ltiUsers: { none: {} },
      members: { some: { id: memberId }, every: { id: memberId, role: "student" } },
    },
  });
  if (!account) return true;
  // A reset makes the address unverified, which it cannot become while another account has it so.
  const { email } = account;
  return email !== null && (await client.account.count({ where: { unverifiedEmail: email } })) > 0;
}
