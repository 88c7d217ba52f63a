import * as z from "zod";
import { ltiLoginRoute } from "../../../text/addresses";
import { db } from "../../base/db";
import { derivedSecret, randomSecret, sha256 } from "../../base/secrets";
import { ServiceError } from "../../base/service-error";
import { settings } from "../../base/settings";
import { asId } from "../../base/text";
import type { LtiPlatform } from "../../generated/client";
import { toolAddresses } from "../registration/tool-configuration";

export const LOGIN_SECONDS = 10 * 60;

export function refuse(message: string): never {
  throw new ServiceError("forbidden", message);
}

export function requireOwnTarget(target: unknown): void {
  const { url } = settings();
  if (typeof target === "string" && URL.canParse(target) && new URL(target).origin === url) return;
  refuse(`The link does not lead to this site, whose address is ${url}.`);
}

/** A cookie that shows that this browser began something. Each has its own name, so tabs do not collide. */
export interface Proof {
  readonly name: string;
  readonly value: string;
}

export function proofOf(secret: string): Proof {
  const prefix = settings().url.startsWith("https:") ? "__Host-" : "";
  return {
    name: `${prefix}lti-${sha256(secret).slice(0, 16)}`,
    value: derivedSecret(`LTI cookie ${secret}`).toString("base64url"),
  };
}

export function nonceOf(state: string): string {
  return derivedSecret(`LTI nonce ${state}`).toString("base64url");
}

/** Nothing is stored until a launch passes. The cookie and the nonce vouch for what the state says. */
const stateSchema = z.object({
  platformId: z.string(),
  endsAt: z.number(),
  random: z.string(),
  /** The login's own query, with which it can begin again outside a frame. */
  query: z.string().optional(),
});

export function readState(state: string): z.output<typeof stateSchema> | undefined {
  try {
    return stateSchema.parse(JSON.parse(Buffer.from(state, "base64url").toString()));
  } catch {
    return undefined;
  }
}

export function loginAgain(query: string): string {
  return `${ltiLoginRoute()}?${new URLSearchParams(query).toString()}`;
}

/** All hosted Canvas schools share one issuer, and the client id may be left out. */
async function platformFor(request: URLSearchParams): Promise<LtiPlatform> {
  const issuer = asId(request.get("iss") ?? "");
  const clientId = asId(request.get("client_id") ?? "") || undefined;
  const deployment = request.get("lti_deployment_id") ?? "";
  const platforms = await db().ltiPlatform.findMany({ where: { issuer, clientId } });
  if (platforms.length === 0) {
    const client = clientId ? ` and the client id “${clientId.slice(0, 100)}”` : "";
    refuse(`No LMS is registered here with the issuer “${issuer.slice(0, 100)}”${client}.`);
  }
  const [platform, rival] =
    platforms.length > 1
      ? platforms.filter((one) => one.deployments.includes(deployment))
      : platforms;
  if (platform && !rival) return platform;
  return refuse("Several registrations have this issuer, and the LMS did not send its client id.");
}

/**
 * Gives the address at the LMS that the browser goes on to, and the cookie to take along.
 * `mayBeFramed` is for a browser that does not say whether it is in a frame.
 */
export async function beginLogin(
  request: URLSearchParams,
  mayBeFramed = false,
): Promise<{ goTo: string; proof: Proof }> {
  const platform = await platformFor(request);
  const loginHint = request.get("login_hint") || refuse("The LMS sent no login hint.");
  requireOwnTarget(request.get("target_link_uri"));
  const held = {
    platformId: platform.id,
    endsAt: Date.now() + LOGIN_SECONDS * 1000,
    random: randomSecret(16),
    query: mayBeFramed ? request.toString() : undefined,
  };
  const state = Buffer.from(JSON.stringify(held)).toString("base64url");
  const messageHint = request.get("lti_message_hint");
  const address = new URL(platform.authUrl);
  const query = {
    scope: "openid",
    response_type: "id_token",
    response_mode: "form_post",
    prompt: "none",
    client_id: platform.clientId,
    redirect_uri: toolAddresses().launch,
    login_hint: loginHint,
    ...(messageHint !== null && { lti_message_hint: messageHint }),
    state,
    nonce: nonceOf(state),
  };
  for (const [name, value] of Object.entries(query)) address.searchParams.set(name, value);
  return { goTo: address.href, proof: proofOf(state) };
}
