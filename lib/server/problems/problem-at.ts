import type { Transaction } from "../base/db";
import type { Prisma, Revision } from "../generated/client";
import { builtInProblems } from "./library";
import type { Content } from "./store-problem";
import { found } from "../base/service-error";
import { asId } from "../base/text";

export interface Source extends Content {
  readonly librarySlug: string | null;
  /** Missing for a built-in problem. */
  readonly revision?: Revision;
}

export const LATEST = {
  orderBy: { number: "desc" },
  take: 1,
} satisfies Prisma.RevisionFindManyArgs;

/** `ID` is the latest revision of a course's problem, `ID:2` its second, `library:SLUG` a built-in one. */
export async function problemAt(
  client: Transaction,
  courseId: string,
  address: string,
): Promise<Source> {
  if (address.startsWith("library:")) {
    const builtIn = (await builtInProblems()).find(({ slug }) => address === `library:${slug}`);
    const { slug, ...content } = found(builtIn, "built-in problem");
    return { ...content, librarySlug: slug };
  }
  const [, id = "", number] = /^([^:]*)(?::(\d{1,9}))?$/.exec(address) ?? [];
  const row = await client.revision.findFirst({
    where: { problem: { id: asId(id), courseId }, number: number ? Number(number) : undefined },
    include: { problem: true },
    ...LATEST,
  });
  const { problem, ...revision } = found(row, "problem");
  return { ...revision, librarySlug: problem.librarySlug, revision };
}
