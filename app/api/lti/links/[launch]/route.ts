import { authenticate } from "@/app/_http/authenticate";
import { launchInBrowser } from "@/app/_http/launch-cookies";
import { answerWithLinks } from "@/lib/server/lms/launch/deep-linking";
import { linksHandedBack } from "../../frames";
import { ltiRoute } from "../../lti-route";

export const POST = ltiRoute<{ launch: string }>(
  "No link was made",
  async (form, request, params) => {
    const launch = await launchInBrowser(params.launch);
    const ids = form.has("cancel") ? [] : form.getAll("assignment");
    return linksHandedBack(await answerWithLinks(await authenticate(request), launch, ids));
  },
);
