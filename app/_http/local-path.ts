const HERE = "http://site.invalid";

/** A path on this site, or nothing: a link must not lead elsewhere after signing in. */
export function localPath(text: unknown): string | undefined {
  if (typeof text !== "string" || !URL.canParse(text, HERE)) return undefined;
  const { origin, pathname, search } = new URL(text, HERE);
  return origin === HERE && !pathname.startsWith("//") ? pathname + search : undefined;
}
