import type { Actor } from "@/lib/server/accounts/actor";
import { actorForToken } from "@/lib/server/accounts/api-tokens";
import { ServiceError } from "@/lib/server/service-error";
import { settings } from "@/lib/server/settings";
import { ACCOUNT_HEADER } from "@/lib/ui/api";
import { sessionActor } from "./session";

/** Browsers name the origin of every write; a client that names none holds the cookie itself. */
function requireOwnOrigin({ method, headers }: Request): void {
  const origin = headers.get("origin");
  if (method === "GET" || method === "HEAD" || origin === null) return;
  if (origin === new URL(settings().url).origin) return;
  if (URL.canParse(origin) && new URL(origin).host === headers.get("host")) return;
  throw new ServiceError("forbidden", "This request came from another site, so it was refused.");
}

/** By API token or by sign-in cookie. */
export async function authenticate(request: Request): Promise<Actor> {
  const token = /^Bearer\s+(.*)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  if (token !== undefined) {
    const actor = await actorForToken(token);
    if (!actor) throw new ServiceError("unauthenticated", "This API token is not valid.");
    return actor;
  }

  requireOwnOrigin(request);
  const actor = await sessionActor();
  // A tab left open on a shared computer must not write to the next person's account.
  const expected = request.headers.get(ACCOUNT_HEADER) ?? actor?.id;
  if (!actor || actor.id !== expected) {
    throw new ServiceError("unauthenticated", "Sign in, or send an API token as a Bearer token.");
  }
  return actor;
}
