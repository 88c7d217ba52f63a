import { setLoginCookie } from "@/app/_http/launch-cookies";
import { beginLogin, LOGIN_SECONDS, loginAgain } from "@/lib/server/lms/launch/login";
import { isFramed, windowOffer } from "../frames";
import { ltiRoute, seeOther } from "../lti-route";

export const GET = ltiRoute("The launch failed", async (fields, request) => {
  const framed = isFramed(request);
  const { goTo, proof } = await beginLogin(fields, framed === undefined);
  if (framed) return windowOffer(loginAgain(fields.toString()));
  await setLoginCookie(proof, LOGIN_SECONDS);
  return seeOther(goTo);
});

export const POST = GET;
