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

/** A group is one author. Whoever is in a group now, or handed in with it, is in its circle. */
export async function authorsOf(item: StaffItem): Promise<Author<string>[]> {
  const [submissions, shares, groupMembers] = await Promise.all([
    db().submission.findMany({
      where: { itemId: item.id, member: { role: "student" } },
      select: { id: true, memberId: true, groupId: true },
      orderBy: [{ receivedAt: "asc" }, { id: "asc" }],
    }),
    db().share.findMany({
      where: { submission: { itemId: item.id } },
      select: { submissionId: true, memberId: true },
      orderBy: { id: "asc" },
    }),
    db().groupMember.findMany({ where: { assignmentId: item.assignmentId } }),
  ]);
  const sharers = new Map<string, string[]>();
  for (const { submissionId, memberId } of shares) addTo(sharers, submissionId, memberId);
  const circlesOf = new Map(groupMembers.map(({ memberId, groupId }) => [memberId, [groupId]]));
  const people = new Map<string, string[]>();
  const attempts = new Map<string, string[]>();
  for (const { id, memberId, groupId } of submissions) {
    const author = groupId ?? memberId;
    addTo(attempts, author, id);
    for (const person of [memberId, ...(sharers.get(id) ?? [])]) {
      addTo(people, author, person);
      addTo(circlesOf, person, author);
    }
  }
  return [...attempts].map(([author, ids]) => ({
    circles: [...new Set([...new Set(people.get(author))].flatMap((id) => circlesOf.get(id)!))],
    attempts: ids.filter((_, at) => Math.min(at, ids.length - 1 - at) < ATTEMPTS_AT_EACH_END),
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
