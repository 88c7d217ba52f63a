import { gradersResult } from "../../../policy/attempts";
import { addTo, type Author } from "../../../policy/copies/work";
import { db } from "../../base/db";
import { spareTime } from "../../base/spare-time";
import { notationSchema } from "../../base/stored-json";
import { inThread } from "../../base/threads";
import { RESULT_FIELDS } from "../../work/items/class-work";
import { instanceOf } from "../../work/items/instance";
import type { StaffItem } from "../../work/items/staff-item";
import type { Steps } from "./compare-class";
import type { Answered } from "./steps";

/** Of each author, the first few attempts and the last few. */
const ATTEMPTS_AT_EACH_END = 5;

/** More problems than this are compared in several sets, which bounds time and memory. */
const MOST_TOGETHER = 12;

/** The problems of its assignment that this one is compared with, and itself. */
export async function itemsWith(item: StaffItem): Promise<{ id: string; title: string }[]> {
  const all = await db().item.findMany({
    where: { assignmentId: item.assignmentId },
    select: { id: true, revision: { select: { title: true } } },
    orderBy: [{ position: "asc" }, { id: "asc" }],
  });
  const size = Math.ceil(all.length / Math.ceil(all.length / MOST_TOGETHER));
  const at = all.findIndex(({ id }) => id === item.id);
  return all
    .slice(at - (at % size), at - (at % size) + size)
    .map(({ id, revision }) => ({ id, title: revision.title }));
}

/** A group is one author. Whoever is in a group now, or handed in with it, is in its circle. */
export async function authorsOf(
  assignmentId: string,
  itemIds: readonly string[],
): Promise<Author<string>[]> {
  const inItems = { itemId: { in: [...itemIds] } };
  const [submissions, shares, groupMembers] = await Promise.all([
    db().submission.findMany({
      where: { ...inItems, member: { role: "student" } },
      select: { id: true, itemId: true, memberId: true, groupId: true },
      orderBy: [{ receivedAt: "asc" }, { id: "asc" }],
    }),
    db().share.findMany({
      where: { submission: inItems },
      select: { submissionId: true, memberId: true },
      orderBy: { id: "asc" },
    }),
    db().groupMember.findMany({ where: { assignmentId } }),
  ]);
  const sharers = new Map<string, string[]>();
  for (const { submissionId, memberId } of shares) addTo(sharers, submissionId, memberId);
  const circlesOf = new Map(groupMembers.map(({ memberId, groupId }) => [memberId, [groupId]]));
  const people = new Map<string, string[]>();
  const attempts = new Map<string, string[]>();
  for (const { id, itemId, memberId, groupId } of submissions) {
    const author = groupId ?? memberId;
    addTo(attempts, `${author} ${itemId}`, id);
    for (const person of [memberId, ...(sharers.get(id) ?? [])]) {
      addTo(people, author, person);
      addTo(circlesOf, person, author);
    }
  }
  return [...people].map(([author, members]) => ({
    circles: [...new Set([...new Set(members)].flatMap((id) => circlesOf.get(id)!))],
    answers: itemIds.map((itemId) =>
      (attempts.get(`${author} ${itemId}`) ?? []).filter(
        (_, at, { length }) => Math.min(at, length - 1 - at) < ATTEMPTS_AT_EACH_END,
      ),
    ),
  }));
}

async function answersOf(ids: readonly string[]): Promise<Answered[]> {
  const rows = await db().submission.findMany({
    where: { id: { in: [...ids] } },
    include: { revision: true, variant: true, results: { select: RESULT_FIELDS } },
  });
  return rows.map(({ id, revision, variant, answer, notation, results }) => {
    const { kind, spec, statement } = instanceOf(revision, variant);
    return {
      ...{ id, kind, spec, statement, answer },
      notation: notationSchema.parse(notation),
      score: gradersResult(results)?.score ?? null,
      ...(variant && { parameters: variant.parameters as object }),
    };
  });
}

/** In the background lane, and resting while the site is busy, so that no student waits for it. */
export function storedSteps(): Steps {
  const turns = spareTime();
  function byId<Value>(work: (answers: Answered[]) => Promise<Value[]>) {
    return (ids: readonly string[]): Promise<Map<string, Value>> =>
      turns.run(async () => {
        const answers = await answersOf(ids);
        const values = await work(answers);
        return new Map(answers.map(({ id }, at) => [id, values[at]!]));
      });
  }
  return {
    read: byId((answers) => inThread("background", "readForCopies", answers)),
    stock: byId((answers) => inThread("background", "stockFor", answers)),
    match: (authors) => inThread("background", "matchReadings", authors),
  };
}
