import { stripVTControlCharacters } from "node:util";
import type { Logger } from "pino";
import { withoutValues } from "./describe-error";

function errorIn(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return undefined;
  if ("error" in value) return value.error;
  return "message" in value ? value : undefined;
}

/**
 * Next and next-auth print to the console, with every field of what they are given. This sends
 * their text and their error to the log, and drops the rest. next-auth's own `logger` option would
 * let any visitor write to the log.
 */
export function captureConsole(
  log: Logger,
  target: Pick<Console, "warn" | "error"> = console,
): void {
  for (const level of ["warn", "error"] as const) {
    target[level] = (...args: unknown[]) => {
      const texts = args.filter((argument) => typeof argument === "string");
      const said = texts.map((text) => withoutValues(stripVTControlCharacters(text))).join(" ");
      const source = said.startsWith("[next-auth]") ? "Sign-in" : "The site";
      const what = level === "warn" ? "a warning" : "an error";
      log[level]({ said, err: args.map(errorIn).find(Boolean) }, `${source} reported ${what}`);
    };
  }
}
