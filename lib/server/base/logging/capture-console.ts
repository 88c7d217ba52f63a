import { stripVTControlCharacters } from "node:util";
import type { Logger } from "pino";

function errorIn(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return undefined;
  if ("error" in value) return value.error;
  return "message" in value ? value : undefined;
}

/**
 * Next and other libraries print to the console, with every field of what they are given. This
 * sends their text and their error to the log, and drops the rest.
 */
export function captureConsole(
  log: Logger,
  target: Pick<Console, "warn" | "error"> = console,
): void {
  for (const level of ["warn", "error"] as const) {
    target[level] = (...args: unknown[]) => {
      const texts = args.filter((argument) => typeof argument === "string");
      const said = stripVTControlCharacters(texts.join(" "));
      const what = level === "warn" ? "a warning" : "an error";
      log[level]({ said, err: args.map(errorIn).find(Boolean) }, `The site reported ${what}`);
    };
  }
}
