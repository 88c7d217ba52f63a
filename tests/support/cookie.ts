import jwt from "next-auth/jwt";
import { sessionCookie } from "@/app/_http/session-cookie";
import { settings } from "@/lib/server/base/settings";

/** The Cookie header of a signed-in account, on a site that has the settings in force. */
export async function cookieOf({ id, sessionVersion }) {
  const token = { sub: id, sessionVersion };
  return `${sessionCookie().name}=${await jwt.encode({ token, secret: settings().secret })}`;
}
