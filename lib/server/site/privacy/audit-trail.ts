import { IDENTIFIER_FIELDS } from "../../../formats/sheets/fields";
import type { Transaction } from "../../base/db";
import type { AuditEntry } from "../../generated/client";
import type { Person } from "./find-person";
import { splitDetails, type Names, type Split } from "./split-details";

const BATCH = 2000;

export interface Mention extends Split {
  readonly entry: AuditEntry;
}

async function idsOf(client: Transaction, { account, places }: Person): Promise<Set<string>> {
  const query = { where: { memberId: { in: places.map(({ id }) => id) } }, select: { id: true } };
  const rows = [
    ...(account ? [account] : []),
    ...places,
    ...(await client.submission.findMany(query)),
    ...(await client.extension.findMany(query)),
  ];
  return new Set(rows.map(({ id }) => id));
}

/** Every `key=value` by which these records know somebody, in lower case. */
function labelsIn(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, part]: [string, unknown]) => {
    if (typeof part !== "string") return labelsIn(part);
    return [...IDENTIFIER_FIELDS, "name"].includes(key) ? [`${key}=${part.toLowerCase()}`] : [];
  });
}

/** Former identifiers count too, but none that somebody else in the course has now. */
async function namesIn(
  client: Transaction,
  person: Person,
  ids: Set<string>,
): Promise<(courseId: string | null) => Names> {
  const labels = new Map<string | null, Set<string>>();
  for (const { courseId } of person.places) {
    const own = person.places.filter((place) => place.courseId === courseId);
    const id = { in: own.map((place) => place.id) };
    const history = await client.auditEntry.findMany({
      where: { courseId, subjectId: id },
      select: { details: true, formatVersion: true },
    });
    const taken = new Set(
      labelsIn(await client.member.findMany({ where: { courseId, NOT: { id } } })),
    );
    labels.set(courseId, new Set(labelsIn([own, history]).filter((label) => !taken.has(label))));
  }
  const address = (person.account ?? person.places[0])?.email?.toLowerCase();
  return (courseId) => (text, key) => {
    const lower = text.toLowerCase();
    return (
      ids.has(text) || lower === address || (labels.get(courseId)?.has(`${key}=${lower}`) ?? false)
    );
  };
}

/**
 * The audit entries that are about the person, or that list them among others. What they did as
 * staff is about other people, so `actedAsStaff` leaves that out.
 */
export async function mentionsOf(
  client: Transaction,
  person: Person,
  actedAsStaff: boolean,
): Promise<Mention[]> {
  const ids = await idsOf(client, person);
  const names = await namesIn(client, person, ids);
  const mentions: Mention[] = [];
  for (let after = 0; ;) {
    const entries = await client.auditEntry.findMany({
      where: { id: { gt: after } },
      orderBy: { id: "asc" },
      take: BATCH,
    });
    for (const entry of entries) {
      const isOwnAct = !actedAsStaff && entry.actorId !== null && ids.has(entry.actorId);
      const split =
        isOwnAct || ids.has(entry.subjectId)
          ? { theirs: [entry.details], rest: undefined }
          : splitDetails(entry.details, names(entry.courseId));
      if (split.theirs.length > 0) mentions.push({ entry, ...split });
      after = entry.id;
    }
    if (entries.length < BATCH) return mentions;
  }
}

/** Whether other people's records name the account as the one who marked, wrote or changed them. */
export async function hasActedAsStaff(
  client: Transaction,
  { account, places }: Person,
): Promise<boolean> {
  if (!account) return false;
  const own = [account.id, ...places.map(({ id }) => id)];
  const acts = [
    { marks: { some: {} } },
    { comments: { some: {} } },
    { replies: { some: {} } },
    { revisions: { some: {} } },
    {
      auditTrail: {
        some: {
          subjectId: { notIn: own },
          action: { notIn: ["member.join", "member.claim", "dispute.ask"] },
        },
      },
    },
  ];
  return (await client.account.count({ where: { id: account.id, OR: acts } })) > 0;
}
