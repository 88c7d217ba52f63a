import * as z from "zod";
import { toStorable } from "../../../automata/symbols";
import { perProcess } from "../per-process";
import { describeError } from "./describe-error";
import { redact } from "./redact";

const MOST_KINDS = 100;

export interface Tally {
  readonly count: number;
  readonly firstAt: Date;
  readonly lastAt: Date;
}

/** In memory until it is stored, since the failure may be that of the database itself. */
export const unsavedFailures = perProcess("failures", () => new Map<string, Tally>());

export function addTally(summary: string, added: Tally): void {
  const tallies = unsavedFailures.get();
  const known = tallies.get(summary);
  if (!known && tallies.size >= MOST_KINDS) return;
  tallies.set(summary, {
    count: added.count + (known?.count ?? 0),
    firstAt: known && known.firstAt < added.firstAt ? known.firstAt : added.firstAt,
    lastAt: known && known.lastAt > added.lastAt ? known.lastAt : added.lastAt,
  });
}

/** Takes the arguments of a call to the log. An error's own message may quote people, so it is left out. */
export function tallyFailure(args: readonly unknown[]): void {
  const message = args.find((argument) => typeof argument === "string") ?? "An error";
  const error = z.object({ err: z.unknown() }).safeParse(args[0]).data?.err;
  const { type, code } = describeError(error);
  const cause = code ?? (type === "Error" ? undefined : type);
  const summary = redact(cause === undefined ? message : `${message} (${cause})`);
  const now = new Date();
  addTally(toStorable(summary.slice(0, 200)), { count: 1, firstAt: now, lastAt: now });
}
