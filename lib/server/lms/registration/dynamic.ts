import * as z from "zod";
import { ltiRegisterRoute, withQuery } from "../../../text/addresses";
import type { Actor } from "../../accounts/actor";
import type { IssuedLink } from "../../accounts/links";
import { requireAdministrator } from "../../accounts/site-options";
import { db } from "../../base/db";
import { randomSecret, sha256 } from "../../base/secrets";
import { ServiceError } from "../../base/service-error";
import { settings } from "../../base/settings";
import type { LtiPlatform } from "../../generated/client";
import { call, readAnswer } from "../platform/call";
import { exactId, isSafeAddress, looseText, orNull, safeAddress } from "../platform/fields";
import { CLAIM } from "../platform/names";
import { storePlatform } from "./platforms";
import { registrationRequest } from "./tool-configuration";

const DAYS = 7;

/** The address that an LMS's administrator pastes into it. */
export async function registrationAddress(actor: Actor): Promise<IssuedLink> {
  requireAdministrator(actor);
  const token = randomSecret(24);
  const expiresAt = new Date(Date.now() + DAYS * 24 * 60 * 60 * 1000);
  await db().ltiInvitation.create({ data: { hash: sha256(token), issuerId: actor.id, expiresAt } });
  return { url: settings().url + withQuery(ltiRegisterRoute(), { token }), days: DAYS };
}

const configurationSchema = z.object({
  issuer: safeAddress,
  authorization_endpoint: safeAddress,
  token_endpoint: safeAddress,
  jwks_uri: safeAddress,
  registration_endpoint: safeAddress,
  authorization_server: looseText,
  [CLAIM.platform]: orNull(z.object({ product_family_code: looseText })),
});

const registrationSchema = z.object({
  client_id: exactId,
  deployment_id: looseText,
  [CLAIM.tool]: orNull(z.object({ deployment_id: looseText })),
});

/** Or any server could register under the name of another. */
function speaksFor(address: URL, issuer: URL): boolean {
  return address.host === issuer.host || address.host.endsWith(`.${issuer.host}`);
}

async function register(issuerId: string, query: URLSearchParams): Promise<LtiPlatform> {
  const given = query.get("openid_configuration") ?? "";
  if (!isSafeAddress(given)) {
    throw new ServiceError(
      "bad-request",
      "Paste this address into the LMS's form for dynamic registration. The LMS has to open it, and to name its own https address.",
    );
  }
  const address = new URL(given);
  const token = query.get("registration_token");
  const headers: Record<string, string> = token ? { Authorization: `Bearer ${token}` } : {};
  const answer = await call([address.origin], given, { headers });
  const lms = readAnswer(configurationSchema, answer, "an LTI configuration with https addresses");
  if (!speaksFor(address, new URL(lms.issuer))) {
    const message = `${address.host} calls itself ${lms.issuer}, which is another host. Register this LMS by hand.`;
    throw new ServiceError("forbidden", message);
  }

  const product = lms[CLAIM.platform]?.product_family_code ?? "LMS";
  const isCanvas = /canvas/i.test(product);
  const registrar = new URL(lms.registration_endpoint);
  const reply = await call([registrar.origin], registrar.href, {
    headers: { ...headers, "Content-Type": "application/json" },
    body: JSON.stringify(registrationRequest(isCanvas)),
  });
  const registered = readAnswer(registrationSchema, reply, "a registration");
  return storePlatform(issuerId, {
    name: `${product.charAt(0).toUpperCase()}${product.slice(1, 50)} at ${registrar.hostname}`,
    issuer: lms.issuer,
    clientId: registered.client_id,
    deployments: registered[CLAIM.tool]?.deployment_id ?? registered.deployment_id,
    authUrl: lms.authorization_endpoint,
    tokenUrl: lms.token_endpoint,
    keysUrl: lms.jwks_uri,
    // Canvas names a bare host here, and takes its token address as well.
    audience: isCanvas ? null : lms.authorization_server,
    hosts: [...new Set([address.origin, registrar.origin])],
  });
}

/** Takes the query that the LMS opened the address with. A failure leaves the address usable. */
export async function registerDynamically(query: URLSearchParams): Promise<LtiPlatform> {
  const where = { hash: sha256(query.get("token") ?? ""), expiresAt: { gt: new Date() } };
  const invitation = await db().ltiInvitation.findFirst({ where });
  const isVouchedFor =
    invitation &&
    (await db().account.count({ where: { id: invitation.issuerId, isAdministrator: true } })) > 0;
  if (!isVouchedFor || (await db().ltiInvitation.deleteMany({ where })).count === 0) {
    throw new ServiceError(
      "forbidden",
      "This address is used up, or has expired. Statecraft's administrator can make a new one.",
    );
  }
  try {
    return await register(invitation.issuerId, query);
  } catch (error) {
    await db().ltiInvitation.create({ data: invitation });
    throw error;
  }
}
