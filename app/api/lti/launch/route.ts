import { browserCookies, follow, setLoginCookie } from "@/app/_http/launch-cookies";
import { settings } from "@/lib/server/base/settings";
import { enter } from "@/lib/server/lms/launch/enter";
import { loginAgain, proofOf, readState } from "@/lib/server/lms/launch/login";
import { receiveLaunch } from "@/lib/server/lms/launch/receive";
import { isFramed, windowOffer } from "../frames";
import { ltiRoute, seeOther } from "../lti-route";

export const POST = ltiRoute("The launch failed", async (form, request) => {
  const cookies = await browserCookies();
  const state = form.get("state") ?? "";
  const { name } = proofOf(state);
  const query = readState(state)?.query;
  if (query !== undefined && (!cookies(name) || isFramed(request))) {
    return windowOffer(loginAgain(query), 403);
  }
  const launch = await receiveLaunch(form, cookies);
  const goTo = await follow(launch, await enter(launch));
  await setLoginCookie({ name, value: "" }, 0);
  return seeOther(settings().url + goTo);
});
