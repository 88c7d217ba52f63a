import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

/**
 * A real OpenID provider on loopback, which takes every visitor for the person with these claims.
 * As the standard has it, they are at its userinfo endpoint and not in the ID token.
 */
export async function startIdentityProvider(siteUrl, claims) {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const client = {
    client_id: "statecraft",
    client_secret: "a client secret for tests",
    redirect_uris: [`${siteUrl}/api/auth/callback/sso`],
  };
  const provider = new Provider(issuer, {
    clients: [client],
    claims: { email: ["email", "email_verified"], profile: ["name", "preferred_username"] },
    cookies: { keys: ["a cookie key for tests"] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    features: { devInteractions: { enabled: false } },
    findAccount: () => ({ accountId: claims.sub, claims: () => claims }),
  });
  const control = { refusing: false };

  async function decide() {
    if (control.refusing) return { error: "access_denied" };
    const grant = new provider.Grant({ accountId: claims.sub, clientId: client.client_id });
    grant.addOIDCScope("openid email profile");
    return { login: { accountId: claims.sub }, consent: { grantId: await grant.save() } };
  }

  const answer = provider.callback();
  server.on("request", async (request, response) => {
    if (!request.url.startsWith("/interaction/")) return answer(request, response);
    await provider.interactionFinished(request, response, await decide());
  });
  return Object.assign(control, {
    settings: {
      STATECRAFT_OIDC_ISSUER: issuer,
      STATECRAFT_OIDC_CLIENT_ID: client.client_id,
      STATECRAFT_OIDC_CLIENT_SECRET: client.client_secret,
      STATECRAFT_OIDC_LOGIN_CLAIM: "preferred_username",
    },
    stop: () => server.close().closeAllConnections(),
  });
}
