import jwt from "next-auth/jwt";
import { settings } from "@/lib/server/settings";

/** The Cookie header of a signed-in account, on a plain HTTP site that has the settings in force. */
export async function cookieOf({ id, sessionVersion }) {
  const token = { sub: id, sessionVersion };
  return `next-auth.session-token=${await jwt.encode({ token, secret: settings().secret })}`;
}
