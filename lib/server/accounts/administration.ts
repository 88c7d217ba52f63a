import * as z from "zod";
import { toStorable } from "../../automata/symbols";
import { admitChange } from "../base/audit";
import { db } from "../base/db";
import { Prisma, type Account } from "../generated/client";
import { issueLink, predecessors, type IssuedLink } from "./links";
import { instructorLetter } from "./letters";
import { linkIn, sendNow, storeMails } from "./outbox";
import { holdsText } from "../base/any-case";
import { settings } from "../base/settings";
import { found, parseInput, ServiceError } from "../base/service-error";
import { requireAdministrator } from "./site-options";
import { asId } from "../base/text";
import type { Actor } from "./actor";
import { emailSchema, SIGN_IN_NAMES, signInNameOf } from "./sign-in-name";
import { lockSite } from "../base/locks";
import { mergeEdit } from "../base/merge-edit";

/** `null` is the command line, where access to the database is the authority. */
type Administrator = Actor | null;

const siteRoleSchema = z.enum(
  ["member", "instructor", "administrator"],
  "Choose member, instructor or administrator.",
);

export type SiteRole = z.output<typeof siteRoleSchema>;

export interface AccountListing extends Pick<Account, "id" | "name" | keyof typeof SIGN_IN_NAMES> {
  readonly role: SiteRole;
  readonly usesSso: boolean;
  readonly courses: number;
}

function siteRoleOf({ isAdministrator, mayCreateCourses }: Account): SiteRole {
  if (isAdministrator) return "administrator";
  return mayCreateCourses ? "instructor" : "member";
}

function idsMatching(search: string, limit?: number): Promise<{ id: string; total: number }[]> {
  const text = toStorable(search).trim();
  const names = Prisma.sql`concat_ws(' ', name, email, "unverifiedEmail", login)`;
  return db().$queryRaw`
    SELECT id, count(*) OVER ()::int AS total FROM "Account"
    WHERE id = ${text} OR ${holdsText(names, text)}
    ORDER BY "isAdministrator" DESC, "mayCreateCourses" DESC, name LIMIT ${limit ?? null}`;
}

/** Administrators first, then those who may create courses. */
export async function listAccounts(
  actor: Administrator,
  { search = "", limit }: { search?: string; limit?: number } = {},
): Promise<{ accounts: AccountListing[]; total: number }> {
  if (actor) requireAdministrator(actor);
  const matches = await idsMatching(search, limit);
  const total = matches[0]?.total ?? 0;
  const rows = await db().account.findMany({
    // A list of every id could be too long for one query.
    where: search === "" ? {} : { id: { in: matches.map(({ id }) => id) } },
    include: { _count: { select: { members: { where: { droppedAt: null } } } } },
    orderBy: [{ isAdministrator: "desc" }, { mayCreateCourses: "desc" }, { name: "asc" }],
    take: limit,
  });
  const accounts = rows.map((row) => {
    const { id, name, email, unverifiedEmail, login } = row;
    const use = { usesSso: row.ssoIdentity !== null, courses: row._count.members };
    return { id, name, email, unverifiedEmail, login, role: siteRoleOf(row), ...use };
  });
  return { accounts, total };
}

export async function setSiteRole(
  actor: Administrator,
  accountId: string,
  input: unknown,
): Promise<void> {
  if (actor) requireAdministrator(actor);
  const typed = parseInput(z.object({ role: siteRoleSchema }), input);
  await db().$transaction(async (transaction) => {
    // Or two administrators could each step down, counting on the other.
    await lockSite(transaction);
    const where = { id: asId(accountId) };
    const before = found(await transaction.account.findUnique({ where }), "account");
    const { role } = mergeEdit(input, { role: siteRoleOf(before) }, typed);
    await transaction.account.update({
      where,
      data: { isAdministrator: role === "administrator", mayCreateCourses: role !== "member" },
    });
    const left = await transaction.account.count({ where: { isAdministrator: true } });
    if (before.isAdministrator && left === 0) {
      throw new ServiceError("conflict", "This is the last administrator. Make another one first.");
    }
    await admitChange(transaction, {
      actorId: actor?.id ?? null,
      courseId: null,
      action: "account.role",
      subjectId: before.id,
      details: { before: siteRoleOf(before), after: role },
    });
  });
}

/** The right goes to whoever holds the link, never to an account that names the address. */
export async function inviteInstructor(
  actor: Administrator,
  input: unknown,
): Promise<IssuedLink & { mailed: boolean }> {
  if (actor) requireAdministrator(actor);
  const { email } = parseInput(z.object({ email: emailSchema }), input);
  const fields = { purpose: "instructor", email, issuerId: actor?.id } as const;
  if (!settings().mail) return { ...(await issueLink(fields)), mailed: false };
  const [mail] = await db().$transaction(async (transaction) => {
    // It is shown as well as mailed, so it replaces the earlier ones at once.
    await transaction.personalLink.deleteMany({ where: predecessors(fields) });
    return storeMails(transaction, [fields]);
  });
  const { state } = await sendNow(mail!, instructorLetter);
  return { ...linkIn(mail!), mailed: state === "sent" };
}

export async function resetLink(actor: Administrator, accountId: string): Promise<IssuedLink> {
  if (actor) requireAdministrator(actor);
  const where = { id: asId(accountId) };
  const account = found(await db().account.findUnique({ where }), "account");
  if (signInNameOf(account) === null) {
    throw new ServiceError(
      "conflict",
      "This account has no address or login, so it can only use single sign-on.",
    );
  }
  return issueLink({ purpose: "reset", accountId: account.id, issuerId: actor?.id });
}
