import NextAuth from "next-auth";
import { NextRequest } from "next/server";
import { authOptions } from "@/app/_http/auth-options";
import { route } from "@/app/_http/json-route";
import { readBody } from "@/app/_http/request-body";
import { ServiceError } from "@/lib/server/base/service-error";

/**
 * Of next-auth's addresses, those that we use. `session` would renew any cookie for ever, and
 * `_log` would let anybody write to the log.
 */
const USED = [
  "GET csrf",
  "GET signin",
  "GET error",
  "GET callback/sso",
  "POST signin/sso",
  "POST callback/credentials",
  "POST signout",
];

/** next-auth would read a body of any size, and throw on bad JSON. */
async function asSmallForm(request: NextRequest): Promise<NextRequest> {
  const body = (await readBody(request, "A sign-in", 1)).toString();
  const headers = { "Content-Type": "application/x-www-form-urlencoded" };
  return new NextRequest(request.url, { method: "POST", headers, body });
}

const handle = route<{ nextauth: string[] }>(async (request, params) => {
  if (!USED.includes(`${request.method} ${params.nextauth.join("/")}`)) {
    throw new ServiceError("not-found", "There is no such address.");
  }
  const bounded = request.method === "POST" ? await asSmallForm(request) : request;
  // The options are made for each request, since no secret exists when the site is built.
  return NextAuth(bounded, { params }, authOptions()) as Promise<Response>;
});

export { handle as GET, handle as POST };
