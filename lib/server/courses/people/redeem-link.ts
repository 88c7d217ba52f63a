import * as z from "zod";
import { sessionOf, type Actor, type Session } from "../../accounts/actor";
import { accountFor, entrantFrom } from "../../accounts/entrant";
import { setPassword } from "../../accounts/own-account";
import { forgetWrongPasswords, hashPassword, newPasswordSchema } from "../../accounts/passwords";
import { sha256 } from "../../base/secrets";
import { admitChange } from "../../base/audit";
import { db, type Transaction } from "../../base/db";
import { claimPlace } from "./claim-place";
import { parseInput, ServiceError } from "../../base/service-error";
import { liveLink, type LiveLink } from "./live-link";
import { freezeAccount, lockCourse } from "../../base/locks";

/** Whom the browser is now signed in as, and the course that they came into. */
export interface Arrival {
  readonly session: Session;
  readonly courseId?: string;
}

type Step = (transaction: Transaction) => Promise<Arrival>;
type LinkFor<Purpose> = Extract<LiveLink, { purpose: Purpose }>;

function deadLink(): ServiceError {
  return new ServiceError("forbidden", "This link has been used, or no longer works.");
}

function note(transaction: Transaction, action: string, accountId: string): Promise<void> {
  const own = { actorId: accountId, subjectId: accountId };
  return admitChange(transaction, { ...own, courseId: null, action, details: {} });
}

async function takePlace(link: LinkFor<"place">, actor: Actor | null, input: unknown) {
  const { member, email } = link;
  const entrant = await entrantFrom(actor, input);
  return async (transaction: Transaction) => {
    const known = { vouchedEmail: email, login: member.login };
    const account = await accountFor(transaction, entrant, known);
    await claimPlace(transaction, account.id, member.id);
    return { session: sessionOf(account), courseId: member.courseId };
  };
}

async function becomeInstructor(link: LinkFor<"instructor">, actor: Actor | null, input: unknown) {
  const entrant = await entrantFrom(actor, input);
  return async (transaction: Transaction) => {
    const account = await accountFor(transaction, entrant, { vouchedEmail: link.email });
    await transaction.account.update({
      where: { id: account.id },
      data: { mayCreateCourses: true },
    });
    await note(transaction, "invitation.accept", account.id);
    return { session: sessionOf(account) };
  };
}

async function resetPassword({ account, byStaff }: LinkFor<"reset">, input: unknown) {
  const { password } = parseInput(z.object({ password: newPasswordSchema }), input);
  const passwordHash = await hashPassword(password);
  await forgetWrongPasswords(account.id);
  return async (transaction: Transaction) => {
    // Staff may have used the link themselves, so single sign-on must not lead here any more.
    if (byStaff) {
      await transaction.$executeRaw`
        UPDATE "Account" SET "unverifiedEmail" = email, email = NULL
        WHERE id = ${account.id} AND email IS NOT NULL`;
    }
    await transaction.apiToken.deleteMany({ where: { accountId: account.id } });
    await note(transaction, "password.reset", account.id);
    return { session: await setPassword(transaction, account.id, passwordHash) };
  };
}

function confirmAddress({ account, email }: LinkFor<"confirm">, actor: Actor | null): Step {
  // Or the address's owner could be lured into confirming it for a stranger's account.
  if (actor?.id !== account.id) {
    throw new ServiceError("forbidden", "Sign in to the account that asked for this link.");
  }
  return async (transaction) => {
    if (await transaction.account.findUnique({ where: { email } })) {
      throw new ServiceError("conflict", `Another account has already verified ${email}.`);
    }
    await transaction.account.update({
      where: { id: account.id },
      data: { email, unverifiedEmail: null },
    });
    await note(transaction, "email.confirm", account.id);
    return { session: sessionOf(account) };
  };
}

/** Does the slow work with passwords, and gives what is left for the transaction. */
async function prepare(link: LiveLink, actor: Actor | null, input: unknown): Promise<Step> {
  switch (link.purpose) {
    case "place":
      return takePlace(link, actor, input);
    case "instructor":
      return becomeInstructor(link, actor, input);
    case "reset":
      return resetPassword(link, input);
    case "confirm":
      return confirmAddress(link, actor);
  }
}

/** A refusal leaves the link as it was. */
export async function redeemLink(
  token: string,
  actor: Actor | null,
  input: unknown,
): Promise<Arrival> {
  const link = await liveLink(db(), token);
  if (!link) throw deadLink();
  const finish = await prepare(link, actor, input);
  return db().$transaction(async (transaction) => {
    if ("member" in link) await lockCourse(transaction, link.member.courseId);
    if ("account" in link) {
      // This also waits for a course that the account is joining at this moment.
      await freezeAccount(transaction, link.account.id);
    }
    if (!(await liveLink(transaction, token))) throw deadLink();
    const { count } = await transaction.personalLink.deleteMany({ where: { hash: sha256(token) } });
    if (count === 0) throw deadLink();
    return finish(transaction);
  });
}
