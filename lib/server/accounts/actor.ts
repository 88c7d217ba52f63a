import type { Account } from "../generated/client";
import { prepared } from "../base/prepared";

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

const accountInSession = prepared<Actor>(
  "account-in-session",
  `SELECT "${Object.keys(ACTOR_FIELDS).join('", "')}" FROM "Account"
   WHERE id = $1 AND "sessionVersion" = $2`,
);

/** A sign-in cookie cannot be recalled, so each request checks it against the account. */
export async function actorForSession(id: string, sessionVersion: number): Promise<Actor | null> {
  return (await accountInSession(id, sessionVersion))[0] ?? null;
}
