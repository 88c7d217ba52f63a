import { randomUUID } from "node:crypto";
import { LRUCache } from "lru-cache";
import * as z from "zod";
import type { LtiPlatform } from "../../generated/client";
import { call, isLmsError, LmsError, originsOf, readAnswer, type Answer, type Call } from "./call";
import { signAsTool } from "./tool-keys";

const MOST_PAGES = 500;
const MOST_ENTRIES = 25_000;

const grantSchema = z.object({
  access_token: z.string().regex(/^[\x21-\x7e]+$/),
  expires_in: z.coerce.number().catch(3600),
});

async function newToken(
  platform: LtiPlatform,
  scope: string,
): Promise<z.output<typeof grantSchema>> {
  const { clientId, tokenUrl, audience } = platform;
  const assertion = { iss: clientId, sub: clientId, aud: audience ?? tokenUrl, jti: randomUUID() };
  const body = new URLSearchParams({
    grant_type: "client_credentials",
    client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
    client_assertion: await signAsTool(assertion),
    scope,
  });
  try {
    return readAnswer(grantSchema, await call(originsOf(platform), tokenUrl, { body }), "a token");
  } catch (error) {
    if (!isLmsError(error)) throw error;
    // With no status, since it says nothing about the call that the token was for.
    const message = `Statecraft could not sign in to the LMS. ${error.message}`;
    throw new LmsError(message, undefined, error.throttledSeconds);
  }
}

const tokens = new LRUCache<string, string, { platform: LtiPlatform; scope: string }>({
  max: 1000,
  ttl: 60_000,
  ignoreFetchAbort: true,
  async fetchMethod(_key, _stale, { context, options }) {
    const grant = await newToken(context.platform, context.scope);
    options.ttl = Math.max(1, Math.floor(Math.min(grant.expires_in, 3600) * 900));
    return grant.access_token;
  },
});

/** A call with an access token. One that the LMS has revoked is replaced, once. */
export async function callService(
  platform: LtiPlatform,
  scope: string,
  address: string,
  { headers, body }: Call,
): Promise<Answer> {
  const key = JSON.stringify([platform, scope]);
  async function attempt(forceRefresh: boolean): Promise<Answer> {
    const token = await tokens.forceFetch(key, { context: { platform, scope }, forceRefresh });
    const signed = { ...headers, Authorization: `Bearer ${token}` };
    return call(originsOf(platform), address, { headers: signed, body });
  }
  return attempt(false).catch((error: unknown) => {
    if (isLmsError(error) && error.status === 401) return attempt(true);
    throw error;
  });
}

function nextPage({ headers }: Answer, address: string): string | undefined {
  const link = /<([^>]*)>[^<]*?;\s*rel="?next\b/i.exec(headers.get("link") ?? "")?.[1];
  if (link === undefined) return undefined;
  const next = URL.canParse(link, address) ? new URL(link, address) : undefined;
  if (next?.origin === new URL(address).origin) return next.href;
  throw new LmsError("The LMS names a next page on another host, which was not called.");
}

interface Listing<Entry> {
  readonly scope: string;
  readonly mediaType: string;
  readonly page: z.ZodType<Entry[]>;
  /** Such as "a list of members". */
  readonly what: string;
}

/** Every page of a list, or an error: never a part of it. */
export async function fetchList<Entry>(
  platform: LtiPlatform,
  first: string,
  { scope, mediaType, page, what }: Listing<Entry>,
): Promise<Entry[]> {
  let entries: Entry[] = [];
  const seen = new Set<string>();
  for (let address: string | undefined = first; address !== undefined;) {
    if (seen.has(address) || seen.size === MOST_PAGES || entries.length > MOST_ENTRIES) {
      throw new LmsError(`The LMS sent ${what} that does not end.`);
    }
    seen.add(address);
    const answer = await callService(platform, scope, address, { headers: { Accept: mediaType } });
    entries = entries.concat(readAnswer(page, answer, what));
    address = nextPage(answer, address);
  }
  return entries;
}
