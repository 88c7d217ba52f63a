import * as z from "zod";
import { toStorable } from "../../automata/symbols";
import type { SsoSettings } from "../base/environment";
import { emailSchema, signInNameSchema } from "./sign-in-name";

const claimsSchema = z.looseObject({ sub: z.string().min(1) });

type Claims = z.output<typeof claimsSchema>;

/** The Entra tenant of all personal Microsoft accounts. */
const PERSONAL_ACCOUNTS = "9188040d-6c67-4c5b-b112-36a304b66dad";

export interface Identity {
  readonly ssoIdentity: string;
  readonly name: string;
  readonly email?: string;
  readonly login?: string;
  /** What the provider sent, without the values. */
  readonly claimNames: readonly string[];
}

/** Some providers write it as text, and Entra sometimes as "1". */
const isTrue = (claim: unknown): boolean => claim === true || claim === "true" || claim === "1";

/** Many providers let people type any address. Microsoft Entra has a mark of its own for the others. */
function isVerified(claims: Claims): boolean {
  return isTrue(claims.email_verified ?? claims.xms_edov);
}

/**
 * What a member of the site's own Entra tenant signs in with. Only the tenant's administrators can
 * set it, in domains that they have proved to own. A guest's comes from elsewhere, which `idp` says.
 */
function entraSignInName(issuer: string, claims: Claims): unknown {
  const { tid, idp = issuer, acct = 0 } = claims;
  const isOwnTenant =
    typeof tid === "string" && tid !== PERSONAL_ACCOUNTS && issuer.endsWith(`/${tid}/v2.0`);
  return isOwnTenant && idp === issuer && Number(acct) === 0 && claims.preferred_username;
}

export function identityFrom({ issuer, loginClaim }: SsoSettings, input: unknown): Identity {
  const claims = claimsSchema.parse(input);
  const email = isVerified(claims) ? emailSchema.safeParse(claims.email).data : undefined;
  const loginText = loginClaim ? claims[loginClaim] : entraSignInName(issuer, claims);
  const login = signInNameSchema.safeParse(loginText).data;
  const name = [claims.name, email, login, claims.preferred_username].find(
    (text): text is string => typeof text === "string" && text.trim() !== "",
  );
  return {
    ssoIdentity: JSON.stringify([issuer, claims.sub]),
    name: toStorable((name ?? "New account").trim().slice(0, 200)),
    email,
    login,
    claimNames: Object.keys(claims),
  };
}
