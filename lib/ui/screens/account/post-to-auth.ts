import { authRoute } from "../../../text/addresses";

async function replyOf(path: string, init?: RequestInit): Promise<Partial<Record<string, string>>> {
  const response = await fetch(authRoute(path), init);
  return (await response.json()) as Record<string, string>;
}

/**
 * Gives the address that next-auth would go on to, and throws if the request was not acted on.
 * Its own client leaves the page when offline, and takes a refused CSRF token for success.
 */
export async function postToAuth(path: string, fields: Record<string, string> = {}): Promise<URL> {
  const { csrfToken = "" } = await replyOf("csrf");
  const body = new URLSearchParams({ ...fields, csrfToken, json: "true" });
  const { url = "" } = await replyOf(path, { method: "POST", body });
  const next = new URL(url);
  if (next.pathname.startsWith(authRoute("")) && next.searchParams.has("csrf")) {
    throw new Error("The CSRF token was refused.");
  }
  return next;
}
