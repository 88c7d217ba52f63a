import { createPublicKey, type KeyObject } from "node:crypto";
import { LRUCache } from "lru-cache";
import * as z from "zod";
import type { LtiPlatform } from "../../generated/client";
import { call, originsOf, readAnswer } from "./call";
import { orNull } from "./fields";

const rsaKey = z.object({ kty: z.literal("RSA"), kid: z.string(), n: z.string(), e: z.string() });
const keySet = z.object({ keys: z.array(orNull(rsaKey)) });

/** By address. Launches that come together share one fetch. */
const keySets = new LRUCache<string, z.output<typeof keySet>, LtiPlatform>({
  max: 100,
  ttl: 10 * 60 * 1000,
  noDeleteOnFetchRejection: true,
  fetchMethod: async (address, _stale, { context }) =>
    readAnswer(keySet, await call(originsOf(context), address), "a set of keys"),
});

/** The LMS may have changed its keys, so an unknown id has them fetched again, once. */
export async function platformKey(platform: LtiPlatform, kid: string): Promise<KeyObject | null> {
  const { keysUrl } = platform;
  const named = (set?: z.output<typeof keySet>) => set?.keys.find((key) => key?.kid === kid);
  const key =
    named(keySets.get(keysUrl)) ??
    named(await keySets.fetch(keysUrl, { context: platform, forceRefresh: true }));
  return key ? createPublicKey({ key, format: "jwk" }) : null;
}
