import { sessionActor } from "./session";

/** Who a rate limit counts. The server appends the peer's address to X-Forwarded-For. */
export async function visitorOf(request: Request): Promise<string> {
  const address = request.headers.get("x-forwarded-for")?.split(",").at(-1)?.trim();
  return (await sessionActor())?.id ?? address ?? "unknown";
}

/** The `variant` of an address. Anything but a seed gives the first variant. */
export function seedFrom(text: unknown): number {
  return typeof text === "string" && /^\d{1,9}$/.test(text) ? Number(text) : 0;
}
