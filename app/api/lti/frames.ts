import { ltiPrefix } from "@/lib/text/addresses";
import { barePage, escaped } from "./bare-page";

/** `undefined` when the browser does not say. */
export function isFramed({ headers }: Request): boolean | undefined {
  const destination = headers.get("sec-fetch-dest");
  return destination === null ? undefined : destination !== "document";
}

/** Chosen links come back to this frame, since the LMS takes them only from the frame that it made. */
const RELAY = `
  addEventListener("message", ({ origin, data, source }) => {
    if (origin !== location.origin || typeof data?.jwt !== "string") return;
    const form = Object.assign(document.createElement("form"), { method: "post", action: data.to });
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "JWT", value: data.jwt }));
    document.body.append(form);
    form.submit();
    source.close();
  });`;

/** Cookies may be blocked in a frame, and the site's pages refuse to be in one. */
export function windowOffer(login: string, status?: number): Response {
  return barePage({
    status,
    title: "Continue in a window of its own",
    text: "Statecraft needs more room than this, and signs you in there. If that fails, reload this page first.",
    more: `<a href="${escaped(login)}" target="_blank" rel="opener">Open Statecraft</a>`,
    script: RELAY,
  });
}

const HAND_BACK = `
  const form = document.forms[0];
  const cameFromFrame = () => {
    try {
      return opener.location.pathname.startsWith("${ltiPrefix()}") && opener !== opener.top;
    } catch {
      return false;
    }
  };
  if (cameFromFrame()) opener.postMessage({ to: form.action, jwt: form.JWT.value }, location.origin);
  else form.submit();`;

export function linksHandedBack({ returnUrl, jwt }: { returnUrl: string; jwt: string }): Response {
  return barePage({
    title: "Back to the LMS",
    text: "Your choice is on its way to the LMS.",
    more: `<form method="post" action="${escaped(returnUrl)}"><input type="hidden" name="JWT" value="${escaped(jwt)}"><button>Continue</button></form>`,
    script: HAND_BACK,
  });
}
