import { settings } from "@/lib/server/base/settings";

export const SESSION_SECONDS = 14 * 24 * 60 * 60;

export function usesSecureCookies(): boolean {
  return settings().url.startsWith("https:");
}

interface Cookie {
  readonly name: string;
  readonly options: { httpOnly: true; sameSite: "lax"; path: "/"; secure: boolean };
}

/** `__Host-`, so that another host of the university's domain cannot plant one of its own. */
export function sessionCookie(): Cookie {
  const secure = usesSecureCookies();
  return {
    name: `${secure ? "__Host-" : ""}next-auth.session-token`,
    options: { httpOnly: true, sameSite: "lax", path: "/", secure },
  };
}
