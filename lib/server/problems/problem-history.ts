import { isDeepStrictEqual } from "node:util";
import { withoutLayouts } from "../../drawing/without-layouts";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import type { Revision } from "../generated/client";
import { found } from "../base/service-error";
import { asId } from "../base/text";

interface RevisionEntry {
  readonly number: number;
  readonly author: string | null;
  readonly savedAt: string;
  /** The fields, as a problem file names them, that differ from the revision before. */
  readonly changed: readonly string[];
}

interface ProblemUse {
  readonly itemId: string;
  readonly assignment: { readonly id: string; readonly title: string };
  /** The revision that students are shown. */
  readonly number: number;
}

export interface ProblemHistory {
  readonly librarySlug: string | null;
  readonly hasDraft: boolean;
  /** Newest first. */
  readonly revisions: readonly RevisionEntry[];
  readonly uses: readonly ProblemUse[];
}

function changesBetween(before: Revision, after: Revision): string[] {
  const [old, now] = [before, after].map(({ title, statement, topic, difficulty, spec }) => {
    const fields = withoutLayouts({ title, statement, topic, difficulty, ...(spec as object) });
    return new Map(Object.entries(JSON.parse(fields) as object));
  });
  const names = new Set([...old!.keys(), ...now!.keys()]);
  return [...names].filter((name) => !isDeepStrictEqual(old!.get(name), now!.get(name)));
}

export async function getProblemHistory(
  actor: Actor,
  courseId: string,
  problemId: string,
): Promise<ProblemHistory> {
  await placeIn(actor, courseId, "review");
  const row = await db().problem.findFirst({
    where: { id: asId(problemId), courseId },
    include: {
      revisions: {
        include: {
          author: { select: { name: true } },
          items: { select: { id: true, assignment: { select: { id: true, title: true } } } },
        },
        orderBy: { number: "desc" },
      },
    },
  });
  const { librarySlug, revisions } = found(row, "problem");
  const own = { courseId, problemId, authorId: actor.id };
  return {
    librarySlug,
    hasDraft: (await db().problemDraft.count({ where: own })) > 0,
    revisions: revisions.map((revision, index) => {
      const before = revisions[index + 1];
      return {
        number: revision.number,
        author: revision.author?.name ?? null,
        savedAt: revision.createdAt.toISOString(),
        changed: before ? changesBetween(before, revision) : [],
      };
    }),
    uses: revisions.flatMap(({ number, items }) =>
      items.map(({ id, assignment }) => ({ itemId: id, assignment, number })),
    ),
  };
}
