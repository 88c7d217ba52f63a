import { db } from "../base/db";
import { inThread } from "../base/threads";
import { log } from "../base/log";
import { ServiceError } from "../base/service-error";

async function expectAnswer(part: string, answer: Promise<unknown>): Promise<void> {
  try {
    await answer;
  } catch (error) {
    log.error({ err: error }, `The ${part} failed the health check`);
    throw new ServiceError("unavailable", `The ${part} does not answer.`, { retryAfterSeconds: 5 });
  }
}

export async function checkHealth(): Promise<void> {
  await Promise.all([
    expectAnswer("database", db().$queryRaw`SELECT 1`),
    expectAnswer("grader", inThread("quick", "ping", "")),
  ]);
}
