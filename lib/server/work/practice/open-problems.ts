import { db } from "../../base/db";
import { DEMO_COURSE_ID } from "../../courses/demo-ids";
import { inThread } from "../../base/threads";
import { builtInProblems, type BuiltInProblem } from "../../problems/library";
import { ServiceError } from "../../base/service-error";
import { siteOptions } from "../../accounts/site-options";

/** Built-in problems on which some student of a real course can still earn marks. */
async function slugsThatCount(now: Date): Promise<Set<string | null>> {
  const stillAhead = { OR: [{ dueAt: { gte: now } }, { closesAt: { gte: now } }] };
  const assignment = {
    published: true,
    isPractice: false,
    OR: [{ closesAt: null }, stillAhead, { extensions: { some: stillAhead } }],
  };
  const problems = await db().problem.findMany({
    where: {
      librarySlug: { not: null },
      courseId: { not: DEMO_COURSE_ID },
      course: { archivedAt: null },
      revisions: { some: { items: { some: { assignment } } } },
    },
    select: { librarySlug: true },
  });
  return new Set(problems.map((problem) => problem.librarySlug));
}

let libraryLanguages: string[][] | undefined;

async function languagesInLibrary(library: readonly BuiltInProblem[]): Promise<string[][]> {
  libraryLanguages ??= await inThread(
    "quick",
    "languagesOfSpecs",
    library.map(({ kind, spec }) => ({ kind, spec })),
  );
  return libraryLanguages;
}

/** What anybody may practise. It must not be a way to try homework for free. */
export async function openProblems(now = new Date()): Promise<BuiltInProblem[]> {
  const [{ practiceOn }, library, withheld] = await Promise.all([
    siteOptions(),
    builtInProblems(),
    slugsThatCount(now),
  ]);
  if (!practiceOn) throw new ServiceError("not-found", "Practice is turned off on this site.");
  if (withheld.size === 0) return [...library];

  // The subset table of an NFA gives away its conversion, so problems on one language go together.
  const languages = await languagesInLibrary(library);
  const taken = new Set(languages.filter((_, at) => withheld.has(library[at]!.slug)).flat());
  return library.filter(
    ({ slug }, at) =>
      !withheld.has(slug) && !languages[at]!.some((language) => taken.has(language)),
  );
}
