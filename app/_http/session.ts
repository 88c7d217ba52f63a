import { encode } from "next-auth/jwt";
import { cookies } from "next/headers";
import { cache } from "react";
import type { Actor, Session } from "@/lib/server/accounts/actor";
import { settings } from "@/lib/server/base/settings";
import { actorForCookies } from "./read-session";
import { SESSION_SECONDS, sessionCookie } from "./session-cookie";

/** By cookie, so that no request can be given the account that was looked up for another. */
const actorFor = cache(actorForCookies);

/** Who is signed in, for a page or a server action. */
export async function sessionActor(): Promise<Actor | null> {
  // Not the request's header, which lacks a cookie that a server action has just set.
  return actorFor((await cookies()).toString());
}

/** Signs the browser in from a server action, with the cookie that next-auth would set. */
export async function startSession({ id, sessionVersion }: Session): Promise<void> {
  const maxAge = SESSION_SECONDS;
  const value = await encode({
    token: { sub: id, sessionVersion },
    secret: settings().secret,
    maxAge,
  });
  const { name, options } = sessionCookie();
  (await cookies()).set(name, value, { ...options, maxAge });
}
