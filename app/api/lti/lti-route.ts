import type { NextRequest } from "next/server";
import { route } from "@/app/_http/json-route";
import { asRefusal, problemReply } from "@/app/_http/problem-response";
import { readBody } from "@/app/_http/request-body";
import { log } from "@/lib/server/base/log";
import { helpTopicPage } from "@/lib/text/addresses";
import { barePage } from "./bare-page";

/** A route that a browser comes to from an LMS. A refusal is a page that says why. */
export function ltiRoute<Params>(
  failure: string,
  handle: (fields: URLSearchParams, request: NextRequest, params: Params) => Promise<Response>,
): ReturnType<typeof route<Params>> {
  return route<Params>(async (request, params) => {
    try {
      const body = request.method === "POST" && (await readBody(request, "A launch", 1));
      const fields = body ? new URLSearchParams(body.toString()) : request.nextUrl.searchParams;
      return await handle(fields, request, params);
    } catch (error) {
      const refusal = asRefusal(error);
      log.info({ cause: refusal.message }, failure);
      const more = `<p>Go back to the LMS and try again. If it fails again, pass this message on.</p>
<a href="${helpTopicPage("operators/lms-setup#when-something-fails")}" target="_blank">Help for administrators</a>`;
      const { status } = problemReply(refusal);
      return barePage({ title: failure, text: refusal.message, more, status });
    }
  });
}

export function seeOther(address: string): Response {
  return new Response(null, { status: 303, headers: { Location: address } });
}
