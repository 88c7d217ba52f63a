import { sessionActor } from "./session";

/** Who a rate limit counts. The server has cut X-Forwarded-For down to the visitor's address. */
export async function visitorOf(request: Request): Promise<string> {
  const address = request.headers.get("x-forwarded-for");
  return (await sessionActor())?.id ?? address ?? "unknown";
}

/** The `variant` of an address. Anything but a seed gives the first variant. */
export function seedFrom(text: unknown): number {
  return typeof text === "string" && /^\d{1,9}$/.test(text) ? Number(text) : 0;
}
