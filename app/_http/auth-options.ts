import type { NextAuthOptions } from "next-auth";
import type { OAuthConfig } from "next-auth/providers/oauth";
import Credentials from "next-auth/providers/credentials";
import { checkPassword } from "@/lib/server/accounts/passwords";
import { signInWithClaims } from "@/lib/server/courses/people/single-sign-on";
import { log } from "@/lib/server/base/log";
import { isServiceError } from "@/lib/server/base/service-error";
import type { SsoSettings } from "@/lib/server/base/environment";
import { settings } from "@/lib/server/base/settings";
import { homePage, signInPage } from "@/lib/text/addresses";
import { localPath } from "./local-path";
import { SESSION_SECONDS, sessionCookie, usesSecureCookies } from "./session-cookie";

declare module "next-auth" {
  interface User {
    sessionVersion?: number;
  }
}

declare module "next-auth/jwt" {
  interface JWT {
    sessionVersion?: number;
  }
}

/** next-auth's own logger prints whole objects, with the provider's tokens and claims in them. */
const logger: NextAuthOptions["logger"] = {
  error(code, cause) {
    const { message } = cause instanceof Error ? cause : cause.error;
    log.warn({ code, cause: message }, "A sign-in failed");
  },
  warn: (code) => log.warn({ code }, "Sign-in is set up badly"),
};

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

function openIdConnect(sso: SsoSettings): OAuthConfig<{ sub: string }> {
  return {
    id: "sso",
    name: "Single sign-on",
    type: "oauth",
    wellKnown: `${sso.issuer}/.well-known/openid-configuration`,
    clientId: sso.clientId,
    clientSecret: sso.clientSecret,
    authorization: { params: { scope: "openid email profile" } },
    checks: ["pkce", "state", "nonce"],
    idToken: true,
    httpOptions: { timeout: 15_000 },
    userinfo: {
      // Some providers put the claims in the ID token, and others only at the userinfo endpoint.
      async request({ client, tokens }) {
        const tokenSet = tokens as Exclude<Parameters<typeof client.userinfo>[0], string>;
        const claims = tokenSet.claims();
        if (!client.issuer.metadata.userinfo_endpoint) return claims;
        const more = await client.userinfo(tokenSet);
        // A mark of verification holds only for the address that it came with.
        const otherAddress = more.email !== undefined && more.email !== claims.email;
        return { ...claims, ...(otherAddress && { email_verified: false }), ...more };
      },
    },
    profile: ({ sub }) => ({ id: sub }),
  };
}

export function authOptions(): NextAuthOptions {
  const { secret, sso } = settings();
  return {
    secret,
    logger,
    useSecureCookies: usesSecureCookies(),
    cookies: { sessionToken: sessionCookie() },
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    // The token in the cookie has a life of its own, of 30 days unless it is set.
    jwt: { maxAge: SESSION_SECONDS },
    pages: { signIn: signInPage(), error: signInPage() },
    providers: sso ? [passwords, openIdConnect(sso)] : [passwords],
    callbacks: {
      redirect: ({ url, baseUrl }) => baseUrl + (localPath(url, baseUrl) ?? homePage()),
      async jwt({ token, user, account, profile }) {
        if (!account) return token;
        const { id, sessionVersion } =
          sso && account.type === "oauth" ? await signInWithClaims(sso, profile) : user;
        return { sub: id, sessionVersion };
      },
    },
  };
}
