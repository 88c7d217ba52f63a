import { db } from "../../base/db";
import { sameSecret, sha256 } from "../../base/secrets";
import { found } from "../../base/service-error";
import { toJson } from "../../base/stored-json";
import { asId } from "../../base/text";
import { Prisma } from "../../generated/client";
import { nonceOf, proofOf, readState, refuse, type Proof } from "./login";
import { readMessage, type Message } from "./message";
import { verifyToken } from "./verify-token";

/** How long somebody has to answer what a launch asks them. It outlasts the login. */
export const LAUNCH_SECONDS = 60 * 60;

export interface Launch extends Message {
  readonly id: string;
  /** Set once it has signed somebody in, which it does only once. */
  readonly accountId?: string;
}

/** Gives the value of one of the browser's cookies. */
export type Cookies = (name: string) => string | undefined;

export function holds(cookies: Cookies, { name, value }: Proof): boolean {
  return sameSecret(cookies(name) ?? "", value);
}

/** Checks what the LMS had the browser post, and uses its nonce up. */
export async function receiveLaunch(form: URLSearchParams, cookies: Cookies): Promise<Launch> {
  const error = form.get("error_description") ?? form.get("error");
  if (error !== null) refuse(`The LMS refused the launch: “${error.slice(0, 200)}”.`);
  const state = form.get("state") ?? "";
  const login = readState(state) ?? refuse("This launch did not begin here.");
  if (login.endsAt < Date.now()) refuse("This launch took too long.");
  if (!holds(cookies, proofOf(state))) {
    refuse("This launch is over, began in another browser, or its cookie was blocked.");
  }
  const platform = await db().ltiPlatform.findUnique({ where: { id: login.platformId } });
  if (!platform) refuse("This LMS is no longer registered here.");
  const nonce = nonceOf(state);
  const claims = await verifyToken(platform, form.get("id_token") ?? "", nonce);
  const message = readMessage(platform, claims);

  const id = sha256(nonce).slice(0, 32);
  const data = { id, expiresAt: new Date(Date.now() + LAUNCH_SECONDS * 1000) };
  const { count } = await db().ltiLaunch.createMany({ data, skipDuplicates: true });
  if (count === 0) refuse("This launch was used already.");
  return { ...message, id };
}

export function launchProof(id: string): Proof {
  return proofOf(`kept ${id}`);
}

/** For as long as its person has something to answer. */
export async function keepLaunch({ id, ...message }: Launch): Promise<void> {
  await db().ltiLaunch.update({ where: { id }, data: { message: toJson(message) } });
}

export async function closeLaunch({ id }: Launch): Promise<void> {
  await db().ltiLaunch.update({ where: { id }, data: { message: Prisma.DbNull } });
}

/** Only in the browser that it came to, or its address could link a stranger to one's account. */
export async function keptLaunch(id: string, cookies: Cookies): Promise<Launch> {
  const where = { id: asId(id), expiresAt: { gt: new Date() } };
  const row = holds(cookies, launchProof(id)) ? await db().ltiLaunch.findFirst({ where }) : null;
  return { ...(found(row?.message, "launch") as unknown as Message), id };
}

export async function deleteExpiredLaunches(): Promise<void> {
  const where = { expiresAt: { lt: new Date() } };
  await db().ltiLaunch.deleteMany({ where });
  await db().ltiInvitation.deleteMany({ where });
}
