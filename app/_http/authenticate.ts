import type { Actor } from "@/lib/server/accounts/actor";
import { actorForToken } from "@/lib/server/accounts/api-tokens";
import { ServiceError } from "@/lib/server/base/service-error";
import { ACCOUNT_HEADER } from "@/lib/ui/primitives/api";
import type { PlainRequest } from "./plain-exchange";
import { actorForCookies } from "./read-session";

/** By API token or by sign-in cookie. `withBrowserGuards` has refused writes from other sites. */
export async function authenticate(request: PlainRequest): Promise<Actor> {
  const token = /^Bearer\s+(.*)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  if (token !== undefined) {
    const actor = await actorForToken(token);
    if (!actor) throw new ServiceError("unauthenticated", "This API token is not valid.");
    return actor;
  }

  const actor = await actorForCookies(request.headers.get("cookie") ?? "");
  // A tab left open on a shared computer must not write to the next person's account.
  const expected = request.headers.get(ACCOUNT_HEADER) ?? actor?.id;
  if (!actor || actor.id !== expected) {
    throw new ServiceError("unauthenticated", "Sign in, or send an API token as a Bearer token.");
  }
  return actor;
}
