import { destination, pino, stdTimeFunctions, type DestinationStream, type Logger } from "pino";
import { describeError } from "./logging/describe-error";
import { redactLine } from "./logging/redact";
import { tallyFailure } from "./logging/tally";

const WARNING = 40;

/** Keep each message constant, and put what varies in fields: the status page counts by message. */
export function logTo(stream: DestinationStream): Logger {
  return pino(
    {
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError },
      hooks: {
        logMethod(args, write, level) {
          if (level >= WARNING) tallyFailure(args);
          write.apply(this, args);
        },
        streamWrite: redactLine,
      },
    },
    stream,
  );
}

/** On standard error, so that what a command prints can be piped. */
export const log = logTo(destination({ dest: 2, sync: true }));
