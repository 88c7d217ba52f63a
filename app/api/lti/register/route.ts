import { registerDynamically } from "@/lib/server/lms/registration/dynamic";
import { barePage } from "../bare-page";
import { ltiRoute } from "../lti-route";

export const GET = ltiRoute("The registration failed", async (query) => {
  const { name } = await registerDynamically(query);
  return barePage({
    title: "Statecraft is registered",
    text: `It knows this LMS as ${name}. Turn the tool on in the LMS to finish.`,
    script: `(opener ?? parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");`,
  });
});
