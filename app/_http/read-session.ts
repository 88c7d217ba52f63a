import { hkdfSync } from "node:crypto";
import { jwtDecrypt } from "jose";
import { LRUCache } from "lru-cache";
import { actorForSession, type Actor, type Session } from "@/lib/server/accounts/actor";
import { perProcess } from "@/lib/server/base/per-process";
import { settings } from "@/lib/server/base/settings";
import { sessionCookie } from "./session-cookie";

/** As next-auth derives it. Its own reader is not at hand outside Next's build. */
const key = perProcess("session-key", () =>
  Buffer.from(
    hkdfSync("sha256", settings().secret, "", "NextAuth.js Generated Encryption Key", 32),
  ),
);

/** Decrypting a token costs more than looking its account up, and each comes many times. */
const decrypted = perProcess(
  "sessions",
  () => new LRUCache<string, Session & { readonly endsAt: number }>({ max: 20_000 }),
);

async function sessionIn(token: string): Promise<Session | null> {
  const known = decrypted.get().get(token);
  if (known && Date.now() < known.endsAt) return known;
  const opened = await jwtDecrypt(token, key.get(), { clockTolerance: 15 }).catch(() => null);
  const { sub: id, sessionVersion, exp } = opened?.payload ?? {};
  if (!id || typeof sessionVersion !== "number") return null;
  decrypted.get().set(token, { id, sessionVersion, endsAt: Number(exp) * 1000 });
  return { id, sessionVersion };
}

/**
 * Who the sign-in cookie in a Cookie header names. Not getServerSession, whose callbacks would
 * report a database that is briefly down as "signed out".
 */
export async function actorForCookies(header: string): Promise<Actor | null> {
  const start = `${sessionCookie().name}=`;
  const cookie = header.split(/; */).findLast((one) => one.startsWith(start));
  const session = cookie === undefined ? null : await sessionIn(cookie.slice(start.length));
  return session && actorForSession(session.id, session.sessionVersion);
}
