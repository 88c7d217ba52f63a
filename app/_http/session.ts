import { LRUCache } from "lru-cache";
import { encode, getToken } from "next-auth/jwt";
import { cookies } from "next/headers";
import { NextRequest } from "next/server";
import { cache } from "react";
import { actorForSession, type Actor, type Session } from "@/lib/server/accounts/actor";
import { settings } from "@/lib/server/base/settings";
import { SESSION_SECONDS, sessionCookie } from "./session-cookie";

/** Decrypting a cookie costs more than looking its account up, and each comes many times. */
const decrypted = new LRUCache<string, Session & { readonly endsAt: number }>({
  maxSize: 4_000_000,
  sizeCalculation: (_session, cookie) => cookie.length,
});

async function sessionIn(cookie: string): Promise<Session | null> {
  const known = decrypted.get(cookie);
  if (known && Date.now() < known.endsAt) return known;
  const { url, secret } = settings();
  const req = new NextRequest(url, { headers: { cookie } });
  const token = await getToken({ req, secret, cookieName: sessionCookie().name });
  if (!token?.sub || typeof token.sessionVersion !== "number") return null;
  const session = { id: token.sub, sessionVersion: token.sessionVersion };
  decrypted.set(cookie, { ...session, endsAt: Number(token.exp) * 1000 });
  return session;
}

/** Keyed by the cookie, so that no cache can ever answer with somebody else. */
const actorFor = cache(async (cookie: string): Promise<Actor | null> => {
  const session = cookie === "" ? null : await sessionIn(cookie);
  return session && actorForSession(session.id, session.sessionVersion);
});

/**
 * Who the sign-in cookie names. Not getServerSession, whose callbacks would report a database
 * that is briefly down as "signed out".
 */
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
