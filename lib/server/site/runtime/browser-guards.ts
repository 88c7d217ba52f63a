import { randomUUID } from "node:crypto";
import type { IncomingMessage, RequestListener } from "node:http";
import {
  ltiLaunchRoute,
  ltiLinksRoute,
  ltiLoginRoute,
  ltiRegisterRoute,
  pictureRoute,
} from "../../../text/addresses";

/** KaTeX and React write style attributes. They can load nothing, since no other host is allowed. */
const ALL_BUT_SCRIPTS = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  // A diagram becomes a PNG by way of a data: image.
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join("; ");

/** What a user uploaded can do nothing, even if it is opened in a tab of its own. */
const INERT = "sandbox; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'";

const FROM_ELSEWHERE = JSON.stringify({
  title: "Forbidden",
  status: 403,
  code: "forbidden",
  detail: "This request came from another site, so it was refused.",
});

/** An LMS frames these and posts to them. None of them acts on the sign-in cookie. */
const OPEN_TO_AN_LMS = [ltiLoginRoute(), ltiLaunchRoute(), ltiRegisterRoute()];

/** Graphviz is WebAssembly. React and webpack need `eval` in development only. */
function contentSecurityPolicy(dev: boolean): string {
  const compiling = dev ? "'unsafe-eval'" : "'wasm-unsafe-eval'";
  return `script-src 'nonce-${randomUUID()}' 'strict-dynamic' ${compiling}; ${ALL_BUT_SCRIPTS}`;
}

/** The public address, or another name that the site was reached by, such as localhost. */
function isOwnOrigin(origin: string, reachedBy: string | undefined, site: URL): boolean {
  if (origin === site.origin) return true;
  return reachedBy !== site.host && URL.canParse(origin) && new URL(origin).host === reachedBy;
}

/** Browsers name the origin of every write; a client that names none holds the cookie itself. */
function isWriteFromElsewhere({ method, headers }: IncomingMessage, site: URL): boolean {
  const { origin, host, authorization = "" } = headers;
  if (method === "GET" || method === "HEAD" || origin === undefined) return false;
  // Another site's page cannot send a token, since no preflight is ever granted.
  return !isOwnOrigin(origin, host, site) && !/^Bearer\s/i.test(authorization);
}

/** Stands before every page, route and server action. A Next proxy would cost far more. */
export function withBrowserGuards(
  { url, dev }: { url: string; dev: boolean },
  handler: RequestListener,
): RequestListener {
  const site = new URL(url);
  return (request, response) => {
    const path = request.url?.split("?", 1)[0] ?? "";
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Referrer-Policy", "same-origin");
    if (OPEN_TO_AN_LMS.includes(path)) return handler(request, response);
    response.setHeader("X-Frame-Options", "DENY");
    const policy = contentSecurityPolicy(dev);
    const isPicture = request.url?.startsWith(pictureRoute(""));
    // The reply with the chosen links posts to the LMS, under a policy of its own.
    const postsToLms = request.method === "POST" && path.startsWith(ltiLinksRoute(""));
    if (!postsToLms) response.setHeader("Content-Security-Policy", isPicture ? INERT : policy);
    // Next takes the nonce for its scripts from the request.
    request.headers["content-security-policy"] = policy;
    if (!isWriteFromElsewhere(request, site)) return handler(request, response);
    response.writeHead(403, { "Content-Type": "application/problem+json" }).end(FROM_ELSEWHERE);
  };
}
