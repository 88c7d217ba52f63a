import { closeDb } from "../../base/db";
import { closeGradingPool } from "../../base/threads";

/** Ends this process's grading threads and its connections to the database. */
export async function closePools(): Promise<void> {
  await closeGradingPool();
  await closeDb();
}
