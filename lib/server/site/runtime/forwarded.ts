import type { IncomingHttpHeaders } from "node:http";
import type { Environment } from "../../base/environment";

/**
 * Each proxy appends the address that it was called from, so the entry that the outermost one added
 * is the visitor's. What stands before it, the visitor may have written.
 */
function visitorAddress(forwardedFor: string, peer: string, proxies: number): string {
  const hops = [
    ...forwardedFor
      .split(",")
      .map((hop) => hop.trim())
      .filter(Boolean),
    peer,
  ];
  const address = hops.at(-1 - proxies) ?? hops[0] ?? peer;
  // Some proxies add the port, which differs with each connection.
  return address.replace(/^([\d.]+):\d+$|^\[(.*)\](?::\d+)?$/, "$1$2");
}

/** Rewrites what a proxy says of a request, so that all later code can take it as it stands. */
export function settleForwarded(
  headers: IncomingHttpHeaders,
  peer: string,
  { url, proxies }: Pick<Environment, "url" | "proxies">,
): void {
  headers["x-forwarded-for"] = visitorAddress(
    String(headers["x-forwarded-for"] ?? ""),
    peer,
    proxies,
  );
  // Next refuses a server action whose origin is not this host, and many proxies rewrite Host.
  headers["x-forwarded-host"] = headers.origin === url ? new URL(url).host : headers.host;
  // After a redirect Next fetches the new page from its own port, and would do so with TLS.
  delete headers["x-forwarded-proto"];
}
