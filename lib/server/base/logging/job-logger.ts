import { Logger as JobLogger } from "graphile-worker";
import type { Logger } from "pino";
import * as z from "zod";

const jobSchema = z.object({ id: z.string(), task_identifier: z.string(), attempts: z.number() });

/** graphile-worker's own text repeats the whole error, and its job holds the payload. */
export function jobLogger(log: Logger): JobLogger {
  return new JobLogger(() => (level, message, meta) => {
    const severity: string = level;
    if (severity !== "error" && severity !== "warning") return;
    const job = jobSchema.safeParse(meta?.job).data;
    const err = meta?.error;
    if (job) {
      log.error({ err, job: job.id, attempt: job.attempts }, `A ${job.task_identifier} job failed`);
    } else {
      const fields = { err, said: message.split("\n")[0] };
      log[severity === "error" ? "error" : "warn"](fields, "The job queue reported a problem");
    }
  });
}
