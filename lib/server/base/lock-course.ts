import type { Transaction } from "./db";

/** Makes changes to a course's people take turns until the transaction ends. */
export async function lockCourse(transaction: Transaction, courseId: string): Promise<void> {
  await transaction.$executeRaw`SELECT FROM "Course" WHERE id = ${courseId} FOR NO KEY UPDATE`;
}
