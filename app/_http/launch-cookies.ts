import { cookies } from "next/headers";
import type { Entry } from "@/lib/server/lms/launch/enter";
import type { Proof } from "@/lib/server/lms/launch/login";
import {
  keptLaunch,
  LAUNCH_SECONDS,
  launchProof,
  type Cookies,
  type Launch,
} from "@/lib/server/lms/launch/receive";
import { startSession } from "./session";
import { sessionCookie, usesSecureCookies } from "./session-cookie";

const WITHOUT_TLS = "-plain";

/**
 * A launch is a POST from another site, which only a `SameSite=None` cookie goes along with. That
 * must be `Secure`, which not every browser takes from loopback, so there a plain one goes beside it.
 */
export async function setLoginCookie({ name, value }: Proof, maxAge: number): Promise<void> {
  const jar = await cookies();
  const options = { httpOnly: true, path: "/", maxAge };
  jar.set(name, value, { ...options, sameSite: "none", secure: true });
  if (!usesSecureCookies()) jar.set(name + WITHOUT_TLS, value, options);
}

export async function browserCookies(): Promise<Cookies> {
  const jar = await cookies();
  return (name) => (jar.get(name) ?? jar.get(name + WITHOUT_TLS))?.value;
}

export async function launchInBrowser(id: string): Promise<Launch> {
  return keptLaunch(id, await browserCookies());
}

/** Gives the browser the cookies that it needs where the launch leads, and gives that address. */
export async function follow(launch: Launch, { session, goTo, isKept }: Entry): Promise<string> {
  if (session) await startSession(session);
  if (isKept) {
    const { name, value } = launchProof(launch.id);
    (await cookies()).set(name, value, { ...sessionCookie().options, maxAge: LAUNCH_SECONDS });
  }
  return goTo;
}
