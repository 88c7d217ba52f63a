import type { Actor } from "../../accounts/actor";
import { admitChange } from "../../base/audit";
import { db, type Transaction } from "../../base/db";
import { requireAdministrator } from "../../accounts/site-options";
import { hasActedAsStaff, mentionsOf } from "./audit-trail";
import { findPerson, type Person } from "./find-person";

const TITLE = { select: { title: true } };
const ITEM = { select: { assignment: TITLE, revision: TITLE } };

const MARKED = {
  item: ITEM,
  results: { omit: { feedback: true }, orderBy: { id: "asc" } },
  comments: { orderBy: { id: "asc" } },
  markChanges: { orderBy: { id: "asc" } },
  // The person's own questions are listed with their place, and those of their group are not theirs.
  dispute: { where: { memberId: null }, orderBy: { id: "asc" } },
} as const;

/** Without a variant's spec and a result's feedback, which hold the key and the solution. */
function placesOf(client: Transaction, { places }: Person): Promise<object[]> {
  return client.member.findMany({
    where: { id: { in: places.map(({ id }) => id) } },
    include: {
      course: TITLE,
      links: { omit: { hash: true, mailSeed: true } },
      submissions: {
        include: {
          ...MARKED,
          keys: { select: { key: true } },
        },
        orderBy: { receivedAt: "asc" },
      },
      shares: { include: { submission: { omit: { memberId: true }, include: MARKED } } },
      groups: { include: { group: { select: { name: true, assignment: TITLE } } } },
      questions: { orderBy: { id: "asc" } },
      variants: { omit: { spec: true, seed: true } },
      pictures: { omit: { bytes: true } },
      drafts: { include: { item: ITEM } },
      extensions: { include: { assignment: TITLE } },
      sittings: { include: { assignment: TITLE } },
      overrides: { include: { item: ITEM } },
      ltiMembers: { include: { scores: true } },
    },
    orderBy: { id: "asc" },
  });
}

async function accountOf(client: Transaction, { account }: Person): Promise<object | null> {
  if (!account) return null;
  return client.account.findUnique({
    where: { id: account.id },
    omit: { passwordHash: true },
    include: {
      tokens: { omit: { hash: true } },
      links: { omit: { hash: true, mailSeed: true } },
      problemDrafts: true,
      claims: { omit: { submissionId: true } },
      ltiUsers: { include: { platform: { select: { name: true, issuer: true } } } },
    },
  });
}

/** Everything that the site holds about one person, as JSON. The actor is `null` on the command line. */
export async function exportPerson(actor: Actor | null, id: string): Promise<string> {
  if (actor) requireAdministrator(actor);
  async function collect(transaction: Transaction): Promise<object> {
    const person = await findPerson(transaction, id);
    const mentions = await mentionsOf(
      transaction,
      person,
      await hasActedAsStaff(transaction, person),
    );
    await admitChange(transaction, {
      actorId: actor?.id ?? null,
      courseId: null,
      action: "person.export",
      subjectId: person.id,
      details: {},
    });
    return {
      formatVersion: 1,
      exportedAt: new Date(),
      account: await accountOf(transaction, person),
      places: await placesOf(transaction, person),
      history: mentions.map(({ entry: { at, courseId, action }, theirs }) => ({
        at,
        courseId,
        action,
        details: theirs,
      })),
    };
  }
  const data = await db().$transaction(collect, { isolationLevel: "RepeatableRead" });
  return `${JSON.stringify(data, null, 2)}\n`;
}
