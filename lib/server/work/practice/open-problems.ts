import { db } from "../../base/db";
import { DEMO_COURSE_ID } from "../../courses/demo-ids";
import { inThread } from "../../base/threads";
import { builtInProblems, type BuiltInProblem } from "../../problems/library";
import { ServiceError } from "../../base/service-error";
import { siteOptions } from "../../accounts/site-options";

/**
 * Built-in problems on which some student of a real course may still earn marks. The end is a bound
 * that no student's own is after: it adds up the most that anybody has of each kind of extra time.
 */
async function slugsThatCount(now: Date): Promise<Set<string | null>> {
  const problems = await db().$queryRaw<{ librarySlug: string }[]>`
    WITH accommodated AS (
      SELECT "courseId", max("extraDays") AS days, max("timeFactor") AS factor FROM "Member"
      WHERE "extraDays" > 0 OR "timeFactor" > 1 GROUP BY 1)
    SELECT DISTINCT p."librarySlug"
    FROM "Assignment" a
    JOIN "Course" c ON c.id = a."courseId" AND c.id <> ${DEMO_COURSE_ID} AND c."archivedAt" IS NULL
    LEFT JOIN accommodated m ON m."courseId" = c.id
    CROSS JOIN LATERAL (
      SELECT max(greatest("dueAt", "closesAt")) AS until, 2 * max("extraMinutes") AS minutes
      FROM "Extension" WHERE "assignmentId" = a.id) e
    JOIN "Item" i ON i."assignmentId" = a.id
    JOIN "Revision" r ON r.id = i."revisionId"
    JOIN "Problem" p ON p.id = r."problemId" AND p."librarySlug" IS NOT NULL
    WHERE a.published AND NOT a."isPractice" AND (a."closesAt" IS NULL
      OR ${now} <= greatest(a."closesAt", e.until) + interval '1 minute' * CASE
        WHEN a."isQuiz" THEN coalesce(e.minutes, 0) - coalesce(a."timeLimitMinutes", 0)
          + ceil((coalesce(a."timeLimitMinutes", 0) + a."addedMinutes") * coalesce(m.factor, 1))
        ELSE a."graceMinutes" + coalesce(m.days, 0) * 25 * 60 END)`;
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
