import { LRUCache } from "lru-cache";
import { gradersResult } from "../../../policy/attempts";
import { sha256 } from "../../base/secrets";
import { db } from "../../base/db";
import { inThread } from "../../base/threads";
import type { StudentWork } from "../../work/items/class-work";
import { notationSchema } from "../../base/stored-json";

const BATCH = 100;

/** Wrong answers with one language or, for a kind with no language, identical ones. */
export interface WrongGroup {
  readonly id: string;
  readonly submissionIds: string[];
  readonly students: Set<StudentWork>;
}

/** A submission never changes, so neither does its group. */
const groupOf = new LRUCache<string, string>({ max: 200_000 });

async function findGroups(ids: readonly string[]): Promise<void> {
  const submissions = await db().submission.findMany({
    where: { id: { in: [...ids] } },
    include: {
      revision: { select: { kind: true, spec: true, formatVersion: true } },
      variant: { select: { spec: true, formatVersion: true } },
    },
  });
  const tasks = submissions.map(({ revision, variant, answer, notation }) => ({
    kind: revision.kind,
    spec: (variant ?? revision).spec,
    answer,
    notation: notationSchema.parse(notation),
  }));
  const languages = await inThread("slow", "answerLanguages", tasks);
  for (const [index, { id, variant, answerHash }] of submissions.entries()) {
    // One language may be a near miss for one variant and far off for another.
    groupOf.set(
      id,
      sha256(JSON.stringify([variant?.spec, languages[index] ?? answerHash])).slice(0, 24),
    );
  }
}

/** Largest first. */
export async function wrongGroups(students: readonly StudentWork[]): Promise<WrongGroup[]> {
  const wrong = students.flatMap((student) =>
    student.attempts
      .filter(({ results }) => (gradersResult(results)?.score ?? 1) < 1)
      .map(({ id }) => ({ id, student })),
  );
  const unknown = wrong.map(({ id }) => id).filter((id) => groupOf.get(id) === undefined);
  for (let from = 0; from < unknown.length; from += BATCH)
    await findGroups(unknown.slice(from, from + BATCH));

  const groups = new Map<string, WrongGroup>();
  const listed = new Set<string>();
  for (const { id, student } of wrong) {
    const groupId = groupOf.get(id) ?? id;
    const group = groups.get(groupId) ?? { id: groupId, submissionIds: [], students: new Set() };
    // Students who worked together have the same submissions.
    if (!listed.has(id)) group.submissionIds.push(id);
    listed.add(id);
    group.students.add(student);
    groups.set(groupId, group);
  }
  return [...groups.values()].sort(
    (a, b) => b.students.size - a.students.size || a.id.localeCompare(b.id),
  );
}
