import type { Reason } from "../../../policy/copies/reasons";
import type { Actor } from "../../accounts/actor";
import { db } from "../../base/db";
import { staffItem, type StaffItem } from "../../work/items/staff-item";
import { nameForMarkers } from "../../work/marking/hidden-names";
import { getSubmission, type SubmissionDetail } from "../../work/submissions/get-submission";
import type { Side } from "./compare-class";
import { currentComparison } from "./current-comparison";
import { itemsWith } from "./stored-work";

const PAIRS_A_PAGE = 5;
const WAIT_MS = 2000;

export interface SimilarSide {
  /** Of the student, or of each member of the group. */
  readonly names: readonly string[];
  readonly attempts: readonly {
    readonly id: string;
    readonly number: number;
    readonly receivedAt: string;
  }[];
  readonly shown: Pick<SubmissionDetail, "id" | "question" | "answer" | "feedback" | "score">;
}

export interface SimilarPair {
  readonly sides: readonly [SimilarSide, SimilarSide];
  readonly reasons: readonly Reason[];
  /** The other problems of the assignment on which the two are listed, and on which page. */
  readonly alsoOn: readonly {
    readonly id: string;
    readonly title: string;
    readonly page: number;
  }[];
  /** Without the other problems, the two would not be listed on this one. */
  readonly needsOthers: boolean;
}

export interface Similar {
  readonly title: string;
  readonly assignment: { readonly id: string; readonly title: string };
  /** Missing while the answers are being compared. */
  readonly found?: {
    readonly comparedAt: string;
    readonly authors: number;
    readonly total: number;
    readonly isCut: boolean;
    readonly page: number;
    readonly pages: number;
    readonly pairs: readonly SimilarPair[];
  };
}

async function describe(
  actor: Actor,
  item: StaffItem,
  side: Side,
): Promise<SimilarSide | undefined> {
  const person = { select: { id: true, name: true } };
  const rows = await db().submission.findMany({
    where: { id: { in: [...side.attempts] } },
    select: {
      id: true,
      number: true,
      receivedAt: true,
      member: person,
      shares: { select: { member: person } },
    },
    orderBy: { receivedAt: "asc" },
  });
  const shown = rows.find(({ id }) => id === side.shown);
  // Its author may have been erased since.
  if (!shown) return undefined;
  const { id, question, answer, feedback, score } = await getSubmission(actor, shown.id);
  return {
    names: [shown, ...shown.shares].map(({ member }) => nameForMarkers(member, item)),
    attempts: rows.map((row) => ({
      id: row.id,
      number: row.number,
      receivedAt: row.receivedAt.toISOString(),
    })),
    shown: { id, question, answer, feedback, score },
  };
}

/** Pairs of answers that share what is rare in the class. It only reads. */
export async function getSimilar(
  actor: Actor,
  courseId: string,
  itemId: string,
  { page: asked = 1, waitMs = WAIT_MS } = {},
): Promise<Similar> {
  const item = await staffItem(actor, courseId, itemId, "review");
  const about = {
    title: item.revision.title,
    assignment: { id: item.assignment.id, title: item.assignment.title },
  };
  const items = await itemsWith(item);
  const ids = items.map(({ id }) => id);
  const comparison = await currentComparison(item.assignmentId, ids, waitMs);
  if (!comparison) return about;
  const { isCut, startedAt } = comparison;
  const problem = ids.indexOf(item.id);
  const [all, authors] = [comparison.pairs[problem] ?? [], comparison.authors[problem]!];
  const pages = Math.max(1, Math.ceil(all.length / PAIRS_A_PAGE));
  const page = Math.min(asked, pages);
  const pairs: SimilarPair[] = [];
  for (const { sides, alsoOn: others, ...rest } of all.slice(
    (page - 1) * PAIRS_A_PAGE,
    page * PAIRS_A_PAGE,
  )) {
    const [one, other] = await Promise.all(sides.map((side) => describe(actor, item, side)));
    const alsoOn = others.map(({ problem: at, rank }) => ({
      ...items[at]!,
      page: 1 + Math.floor(rank / PAIRS_A_PAGE),
    }));
    if (one && other) pairs.push({ sides: [one, other], alsoOn, ...rest });
  }
  const comparedAt = startedAt.toISOString();
  return { ...about, found: { comparedAt, authors, total: all.length, isCut, page, pages, pairs } };
}
