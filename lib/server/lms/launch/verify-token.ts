import { decodeProtectedHeader, jwtVerify, type JWTPayload } from "jose";
import type { LtiPlatform } from "../../generated/client";
import { platformKey } from "../platform/platform-keys";
import { refuse } from "./login";

const CLOCK_SECONDS = 30;
const CLOCKS = "Check the clocks of the LMS and of this site.";
const OTHER_TOOL = "The LMS's message is meant for another tool.";

/** By the claim that jose finds at fault. */
const FAULTS: Readonly<Record<string, string>> = {
  iss: "The message comes from another issuer than the one that began the launch.",
  aud: OTHER_TOOL,
  exp: `The LMS's message has expired, or does not say when it expires. ${CLOCKS}`,
  iat: `The LMS's message is dated too early, too late or not at all. ${CLOCKS}`,
  nbf: `The LMS's message is not valid yet. ${CLOCKS}`,
};

function headerOf(token: string): { alg?: string; kid?: string } {
  try {
    return decodeProtectedHeader(token);
  } catch {
    return refuse("The LMS sent no signed message.");
  }
}

/** The claims of a token that this platform signed for this tool and this login. */
export async function verifyToken(
  platform: LtiPlatform,
  token: string,
  nonce: string,
): Promise<JWTPayload> {
  const { alg, kid } = headerOf(token);
  if (alg !== "RS256") refuse("The LMS's message is not signed with RS256.");
  const key = typeof kid === "string" ? await platformKey(platform, kid) : null;
  if (!key) refuse("The message is signed with a key that the LMS does not publish.");
  const { payload } = await jwtVerify(token, key, {
    algorithms: ["RS256"],
    issuer: platform.issuer,
    audience: platform.clientId,
    requiredClaims: ["exp", "iat"],
    maxTokenAge: "1h",
    clockTolerance: CLOCK_SECONDS,
  }).catch(({ claim = "" }: { claim?: string }) =>
    refuse(FAULTS[claim] ?? "The signature of the LMS's message is wrong."),
  );
  const [party, others] = payload.azp === undefined ? [payload.aud].flat() : [payload.azp];
  if (party !== platform.clientId || others !== undefined) refuse(OTHER_TOOL);
  if (payload.nonce !== nonce) refuse("The LMS's message belongs to another launch.");
  return payload;
}
