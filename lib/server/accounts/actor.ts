import { db } from "../db";
import type { Account } from "../generated/client";

export const ACTOR_FIELDS = {
  id: true,
  name: true,
  email: true,
  isAdministrator: true,
  mayCreateCourses: true,
} as const;

/** The signed-in account on whose behalf a service runs. */
export type Actor = Pick<Account, keyof typeof ACTOR_FIELDS>;

/** What a sign-in cookie holds. */
export type Session = Pick<Account, "id" | "sessionVersion">;

export function sessionOf({ id, sessionVersion }: Session): Session {
  return { id, sessionVersion };
}

/** A sign-in cookie cannot be recalled, so each request checks it against the account. */
export function actorForSession(id: string, sessionVersion: number): Promise<Actor | null> {
  return db().account.findUnique({ where: { id, sessionVersion }, select: ACTOR_FIELDS });
}
