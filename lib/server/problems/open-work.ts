import { DEFAULT_NOTATION } from "../../automata/notation";
import type { KindName } from "../../exercises/registry";
import type { DraftVersion } from "../../policy/draft-lineage";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { inThread } from "../base/threads";
import { builtInProblems } from "./library";
import { problemIdSchema } from "./problem-input";
import type { Content } from "./store-problem";
import { found } from "../base/service-error";
import { notationSchema } from "../base/stored-json";
import { asId } from "../base/text";
import { LATEST, problemAt } from "./problem-at";
import { loadWork, type Work } from "./problem-drafts";
import { exampleFor } from "../../exercises/starters";

/** What the author's page starts with. */
export interface OpenWork {
  /** For as long as there is no draft. */
  readonly start: Work;
  readonly draft: DraftVersion | null;
  /** Missing while the problem is new. */
  readonly latest?: { readonly number: number; readonly author: string | null };
  readonly assignment?: { readonly id: string; readonly title: string };
  readonly topics: readonly string[];
}

interface Wish {
  /** The starter of a new problem. */
  readonly start?: string;
  /** An earlier revision to go back to. */
  readonly from?: string;
  readonly assignment?: string;
}

export async function asFields(content: Content): Promise<Work["problem"]> {
  const { title, statement, topic, difficulty, kind } = content;
  const posed = { kind, spec: content.spec, notation: DEFAULT_NOTATION };
  const spec = await inThread("slow", "openSpec", posed);
  return { title, statement, topic, difficulty, kind: kind as KindName, spec };
}

export async function openWork(
  actor: Actor,
  courseId: string,
  problemId: string,
  wish: Wish = {},
): Promise<OpenWork> {
  const { course } = await placeIn(actor, courseId, "manage");
  const { dialect, book } = notationSchema.parse(course.notation);
  const key = { courseId, authorId: actor.id, problemId: asId(problemId) };
  const [draft, latest, topics] = await Promise.all([
    loadWork(db(), key),
    db().revision.findFirst({
      where: { problem: { id: key.problemId, courseId } },
      include: { author: { select: { name: true } } },
      ...LATEST,
    }),
    topicsOf(courseId),
  ]);
  const assignmentId = asId(wish.assignment ?? draft?.answer.assignmentId ?? "");
  const assignment = await db().assignment.findFirst({
    where: { id: assignmentId, courseId },
    select: { id: true, title: true },
  });

  async function fresh(): Promise<Work> {
    const named = problemIdSchema.safeParse(problemId).success;
    const starter = named ? exampleFor(wish.start, dialect, book) : undefined;
    const earlier = wish.from && (await problemAt(db(), courseId, `${problemId}:${wish.from}`));
    const problem = await asFields(earlier || found(latest ?? starter, "problem"));
    return { basedOn: latest?.number ?? 0, assignmentId: assignment?.id, problem };
  }

  return {
    start: draft?.answer ?? (await fresh()),
    draft,
    latest: latest ? { number: latest.number, author: latest.author?.name ?? null } : undefined,
    assignment: assignment ?? undefined,
    topics,
  };
}

async function topicsOf(courseId: string): Promise<string[]> {
  const own = await db().revision.groupBy({ by: ["topic"], where: { problem: { courseId } } });
  const all = [...own, ...(await builtInProblems())];
  return [...new Set(all.flatMap(({ topic }) => topic ?? []))];
}
