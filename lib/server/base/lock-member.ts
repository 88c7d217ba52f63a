import type { Transaction } from "./db";

/** Makes one member's writes take turns until the transaction ends. */
export async function lockMember(transaction: Transaction, memberId: string): Promise<void> {
  await transaction.$executeRaw`SELECT FROM "Member" WHERE id = ${memberId} FOR NO KEY UPDATE`;
}
