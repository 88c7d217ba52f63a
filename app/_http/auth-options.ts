import type { NextAuthOptions } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { checkPassword } from "@/lib/server/accounts/passwords";
import { log } from "@/lib/server/log";
import { isServiceError } from "@/lib/server/service-error";
import { settings } from "@/lib/server/settings";

declare module "next-auth" {
  interface User {
    sessionVersion: number;
  }
}

declare module "next-auth/jwt" {
  interface JWT {
    sessionVersion: number;
  }
}

const SESSION_SECONDS = 14 * 24 * 60 * 60;

export function usesSecureCookies(): boolean {
  return settings().url.startsWith("https:");
}

const passwords = Credentials({
  credentials: { email: {}, password: {} },
  async authorize(credentials) {
    try {
      return await checkPassword(String(credentials?.email), String(credentials?.password));
    } catch (error) {
      // next-auth hands the message of whatever is thrown here to the browser.
      if (isServiceError(error)) throw error;
      log.error({ err: error }, "A sign-in failed");
      throw new Error("Signing in is not possible right now. Try again shortly.", { cause: error });
    }
  },
});

export function authOptions(): NextAuthOptions {
  return {
    secret: settings().secret,
    useSecureCookies: usesSecureCookies(),
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    providers: [passwords],
    callbacks: {
      jwt: ({ token, user, account }) =>
        account ? { sub: user.id, sessionVersion: user.sessionVersion } : token,
    },
  };
}
