/** A path on this site, or nothing: a link must not lead elsewhere after signing in. */
export function localPath(text: unknown, here = "http://site.invalid"): string | undefined {
  if (typeof text !== "string" || !URL.canParse(text, here)) return undefined;
  const { origin, pathname, search } = new URL(text, here);
  return origin === here && !pathname.startsWith("//") ? pathname + search : undefined;
}
