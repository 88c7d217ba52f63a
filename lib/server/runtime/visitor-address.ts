/**
 * Each proxy appends the address that it was called from, so the entry that the outermost one added
 * is the visitor's. What stands before it, the visitor may have written.
 */
export function visitorAddress(forwardedFor: string, peer: string, proxies: number): string {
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
