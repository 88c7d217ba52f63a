import { kindLabel, taskLabel } from "../../exercises/registry";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { builtInProblems } from "./library";
import type { Content } from "./store-problem";
import { LATEST } from "./problem-at";

/** A problem as search sees it: without its spec, which holds the key. */
export interface Listing extends Omit<Content, "spec"> {
  /** As for `problemAt`. */
  readonly address: string;
  readonly kindLabel: string;
  readonly task: string;
  readonly builtIn: boolean;
  /** The assignments that hold it, or a copy of it if it is built in. */
  readonly usedIn: readonly { readonly id: string; readonly title: string }[];
}

export interface DraftListing {
  readonly problemId: string;
  readonly title: string;
  readonly kind: string;
  readonly savedAt: string;
}

const LISTED = {
  title: true,
  statement: true,
  kind: true,
  topic: true,
  difficulty: true,
  spec: true,
} as const;

/** Those written here, newest first. Then its copies of built-in ones, and the library, in course order. */
export async function listProblems(
  actor: Actor,
  courseId: string,
): Promise<{ problems: Listing[]; drafts: DraftListing[] }> {
  await placeIn(actor, courseId, "review");
  const [own, items, drafts, library] = await Promise.all([
    db().problem.findMany({
      where: { courseId },
      include: { revisions: { select: LISTED, ...LATEST } },
      orderBy: { createdAt: "desc" },
    }),
    db().item.findMany({
      where: { assignment: { courseId } },
      select: {
        assignment: { select: { id: true, title: true } },
        revision: { select: { problem: { select: { id: true, librarySlug: true } } } },
      },
      orderBy: { assignment: { position: "asc" } },
    }),
    db().problemDraft.findMany({
      where: { courseId, authorId: actor.id },
      select: { problemId: true, title: true, kind: true, savedAt: true },
      orderBy: { savedAt: "desc" },
    }),
    builtInProblems(),
  ]);

  function listing(address: string, content: Content, builtIn: boolean): Listing {
    const { title, statement, kind, topic, difficulty } = content;
    const holders = items.flatMap(({ assignment, revision: { problem } }) =>
      [problem.id, `library:${problem.librarySlug}`].includes(address) ? [assignment] : [],
    );
    const usedIn = [...new Map(holders.map((holder) => [holder.id, holder])).values()];
    return {
      address,
      builtIn,
      title,
      statement,
      kind,
      kindLabel: kindLabel(kind),
      task: taskLabel(content),
      topic,
      difficulty,
      usedIn,
    };
  }

  const rank = ({ librarySlug }: (typeof own)[number]): number =>
    library.findIndex(({ slug }) => slug === librarySlug);
  own.sort((a, b) => rank(a) - rank(b));
  return {
    problems: [
      ...own.flatMap(({ id, revisions }) => revisions.map((last) => listing(id, last, false))),
      ...library.map((problem) => listing(`library:${problem.slug}`, problem, true)),
    ],
    drafts: drafts.map((draft) => ({ ...draft, savedAt: draft.savedAt.toISOString() })),
  };
}
