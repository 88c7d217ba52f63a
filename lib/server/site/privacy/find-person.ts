import { holdsText, inAnyCase } from "../../base/any-case";
import type { Actor } from "../../accounts/actor";
import { db, type Transaction } from "../../base/db";
import { type Account, type Member, Prisma } from "../../generated/client";
import { found, ServiceError } from "../../base/service-error";
import { requireAdministrator } from "../../accounts/site-options";
import { asId } from "../../base/text";

export type PersonsPlace = Member & { readonly course: { readonly title: string } };

/** An account with its places, or a place that nobody has claimed. */
export interface Person {
  readonly id: string;
  readonly name: string;
  readonly account: Account | null;
  readonly places: readonly PersonsPlace[];
}

const LISTING = {
  include: { course: { select: { title: true } } },
  orderBy: [{ name: "asc" }, { id: "asc" }],
} satisfies Prisma.MemberFindManyArgs;

/**
 * Unclaimed places belong to the person only by a verified address or, for somebody with no
 * account, by the roster's. An address that anybody may have typed must not reach another's data.
 */
export async function findPerson(client: Transaction, accountOrPlace: string): Promise<Person> {
  const id = asId(accountOrPlace);
  const place = await client.member.findUnique({ where: { id } });
  const account = await client.account.findUnique({ where: { id: place?.accountId ?? id } });
  const { name, email, id: personId } = found(account ?? place, "person");
  const address = inAnyCase([email]);
  const waiting = { accountId: null, OR: [{ email: address }, { email: null, login: address }] };
  const own = account ? { accountId: account.id } : { id };
  const places = await client.member.findMany({ where: { OR: [own, waiting] }, ...LISTING });
  return { id: personId, name, account, places };
}

/** Other places with one of the person's identifiers. Only somebody who knows them can tell. */
function lookalikes({ account, places }: Person): Promise<PersonsPlace[]> {
  const names = inAnyCase([
    ...[account?.email, account?.unverifiedEmail, account?.login],
    ...places.flatMap(({ email, login }) => [email, login]),
  ]);
  const studentId = inAnyCase(places.map((place) => place.studentId));
  const others = { id: { notIn: places.map(({ id }) => id) } };
  return db().member.findMany({
    where: { ...others, OR: [{ email: names }, { login: names }, { studentId }] },
    ...LISTING,
  });
}

export interface PersonSummary {
  readonly id: string;
  readonly name: string;
  readonly account:
    (Pick<Account, "email" | "unverifiedEmail" | "login"> & { usesSso: boolean }) | null;
  readonly places: readonly (PersonsPlace & { readonly submissions: number })[];
  readonly lookalikes: readonly PersonsPlace[];
}

/** What an export or an erasure would cover. The actor is `null` on the command line. */
export async function describePerson(actor: Actor | null, id: string): Promise<PersonSummary> {
  if (actor) requireAdministrator(actor);
  const person = await findPerson(db(), id);
  const { account } = person;
  const counts = await db().submission.groupBy({
    by: "memberId",
    where: { memberId: { in: person.places.map((place) => place.id) } },
    _count: true,
  });
  return {
    id: person.id,
    name: person.name,
    account: account && {
      email: account.email,
      unverifiedEmail: account.unverifiedEmail,
      login: account.login,
      usesSso: account.ssoIdentity !== null,
    },
    places: person.places.map((place) => ({
      ...place,
      submissions: counts.find(({ memberId }) => memberId === place.id)?._count ?? 0,
    })),
    lookalikes: await lookalikes(person),
  };
}

/** Rosters may know somebody by other names than their account does, or they may have no account. */
export async function searchPlaces(
  actor: Actor,
  search: string,
  limit: number,
): Promise<PersonsPlace[]> {
  requireAdministrator(actor);
  const names = Prisma.sql`concat_ws(' ', name, email, login, "studentId")`;
  const matches = await db().$queryRaw<{ id: string }[]>`
    SELECT id FROM "Member" WHERE ${holdsText(names, search.trim())} ORDER BY name, id LIMIT ${limit}`;
  return db().member.findMany({ where: { id: { in: matches.map(({ id }) => id) } }, ...LISTING });
}

/** For the command line: an account's or a place's id, or a verified address. */
export async function personNamed(name: string): Promise<string> {
  const [id, email] = [asId(name), inAnyCase([asId(name).trim()])];
  const named =
    (await db().account.findFirst({ where: { OR: [{ id }, { email }] } })) ??
    (await db().member.findUnique({ where: { id } }));
  if (named) return named.id;
  const accounts = await db().account.findMany({
    where: { OR: [{ unverifiedEmail: email }, { login: email }] },
  });
  const places = await db().member.findMany({
    where: { OR: [{ email }, { login: email }, { studentId: email }] },
    ...LISTING,
  });
  const candidates = [
    ...accounts.map((account) => `${account.id}  the account of ${account.name}`),
    ...places.map((place) => `${place.id}  ${place.name} in ${place.course.title}`),
  ];
  if (candidates.length === 0) {
    throw new ServiceError("not-found", `No account and no roster entry has the name ${name}.`);
  }
  const lines = [`${name} is not a verified address. Give the id that you mean:`, ...candidates];
  throw new ServiceError("conflict", lines.join("\n"));
}
