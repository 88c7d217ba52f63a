import { getToken } from "next-auth/jwt";
import { headers } from "next/headers";
import { NextRequest } from "next/server";
import { cache } from "react";
import { actorForSession, type Actor } from "@/lib/server/accounts/actor";
import { settings } from "@/lib/server/settings";
import { usesSecureCookies } from "./auth-options";

/**
 * Who the sign-in cookie names. Not getServerSession, whose callbacks would report a database
 * that is briefly down as "signed out".
 */
export const sessionActor = cache(async (): Promise<Actor | null> => {
  const cookie = (await headers()).get("cookie");
  if (cookie === null) return null;
  const { url, secret } = settings();
  const req = new NextRequest(url, { headers: { cookie } });
  const token = await getToken({ req, secret, secureCookie: usesSecureCookies() });
  if (!token?.sub || typeof token.sessionVersion !== "number") return null;
  return actorForSession(token.sub, token.sessionVersion);
});
