import { RateLimiterPostgres, RateLimiterRes } from "rate-limiter-flexible";
import { sha256 } from "./secrets";
import { db, dbPool } from "./db";
import { ServiceError } from "./service-error";

export interface Rate {
  readonly name: string;
  readonly times: number;
  readonly seconds: number;
  /** Says what there was too much of. */
  readonly message: string;
}

function limiter({ name, times, seconds }: Rate): RateLimiterPostgres {
  return new RateLimiterPostgres({
    storeClient: dbPool(),
    storeType: "pool",
    tableName: "rate_limits",
    tableCreated: true,
    clearExpiredByTimeout: false,
    keyPrefix: name,
    points: times,
    duration: seconds,
  });
}

/** Counts one use, in Postgres so that every process of a site shares the count. */
export async function countUse(rate: Rate, who: string): Promise<void> {
  try {
    await limiter(rate).consume(sha256(who));
  } catch (refusal) {
    if (!(refusal instanceof RateLimiterRes)) throw refusal;
    const retryAfterSeconds = Math.max(1, Math.ceil(refusal.msBeforeNext / 1000));
    const wait =
      retryAfterSeconds > 90
        ? `${Math.ceil(retryAfterSeconds / 60)} minutes`
        : `${retryAfterSeconds} s`;
    throw new ServiceError("rate-limited", `${rate.message} Try again in ${wait}.`, {
      retryAfterSeconds,
    });
  }
}

export async function forgetUses(rate: Rate, who: string): Promise<void> {
  await limiter(rate).delete(sha256(who));
}

export async function deleteExpiredCounts(): Promise<void> {
  await db().rateLimit.deleteMany({ where: { expire: { lt: Date.now() } } });
}
