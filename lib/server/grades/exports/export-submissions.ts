import { asciiSlug, nameKeeper, slug } from "../../../formats/file-name";
import { spreadsheetCsv, type Cell } from "../../../formats/spreadsheet-csv";
import { Packed, writeZip, type ZipEntry } from "../../../formats/zip-writer";
import { cameTooLate, effectiveResult, statusOf } from "../../../policy/attempts";
import { daysLate } from "../../../policy/lateness";
import { termsFor } from "../../../policy/terms";
import type { Actor } from "../../accounts/actor";
import { placeIn } from "../../courses/place";
import { db } from "../../base/db";
import type { Course, Member, Prisma } from "../../generated/client";
import { found } from "../../base/service-error";
import { asId } from "../../base/text";
import { kindNamed } from "../../../exercises/registry";
import { pictureEntries } from "./picture-entries";

/** So many answers are in memory at a time. */
const BATCH = 100;

const INDEX_HEADER = [
  ...["File", "Assignment", "Problem", "Name", "Email", "Login", "Student ID", "Section"],
  ...["Dropped", "Attempt", "Received", "Days late", "Status", "Score", "Variant"],
];

const WITH_ITEMS = {
  extensions: true,
  items: { orderBy: { position: "asc" }, include: { revision: { select: { title: true } } } },
} as const;

const SUBMISSION = {
  memberId: true,
  shares: { orderBy: { id: "asc" } },
  number: true,
  receivedAt: true,
  answer: true,
  formatVersion: true,
  revision: { select: { kind: true } },
  variant: { select: { parameters: true } },
  results: { select: { id: true, graderVersion: true, inForce: true, outcome: true, score: true } },
} as const;

type Assignment = Prisma.AssignmentGetPayload<{ include: typeof WITH_ITEMS }>;
type Submission = Prisma.SubmissionGetPayload<{ select: typeof SUBMISSION }>;
type Author = Member & { readonly fileName: string };

function folder(index: number, title: string): string {
  return [String(index + 1).padStart(2, "0"), slug(title)].filter(Boolean).join("-");
}

/** Dropped students too, since their work is kept. */
async function authorsIn(courseId: string): Promise<Map<string, Author>> {
  const where = { courseId, role: "student" } as const;
  const students = await db().member.findMany({ where, orderBy: { id: "asc" } });
  const unique = nameKeeper((name, number) => `${name}-${number}`);
  return new Map(
    students.map((one) => [one.id, { ...one, fileName: unique(slug(one.name) ?? "student") }]),
  );
}

async function* submissionsTo(
  itemId: string,
  authors: ReadonlyMap<string, Author>,
): AsyncGenerator<Submission[]> {
  const orderBy = [{ memberId: "asc" as const }, { number: "asc" as const }];
  const select = { id: true, memberId: true };
  const all = await db().submission.findMany({ where: { itemId }, select, orderBy });
  const ids = all.filter(({ memberId }) => authors.has(memberId)).map(({ id }) => id);
  for (let from = 0; from < ids.length; from += BATCH) {
    const where = { id: { in: ids.slice(from, from + BATCH) } };
    yield await db().submission.findMany({ where, select: SUBMISSION, orderBy });
  }
}

function factsOf(submission: Submission, author: Author, late: number): Cell[] {
  const { number, receivedAt, results, variant } = submission;
  const { name, email, login, studentId, section, droppedAt } = author;
  return [
    ...[name, email, login, studentId, section, droppedAt && "yes"],
    ...[number, receivedAt.toISOString(), late],
    statusOf(results),
    effectiveResult(results)?.score ?? null,
    variant && JSON.stringify(variant.parameters),
  ];
}

async function* entriesOf(
  course: Course,
  assignments: readonly Assignment[],
): AsyncGenerator<ZipEntry[]> {
  const authors = await authorsIn(course.id);
  const index = new Packed().add(spreadsheetCsv([INDEX_HEADER]));
  const problems = assignments.flatMap((assignment, outer) =>
    assignment.items.map(({ id, revision: { title } }, inner) => {
      const place = `${folder(outer, assignment.title)}/${folder(inner, title)}`;
      return { id, title, assignment, place };
    }),
  );
  for (const { id, title, assignment, place } of problems) {
    for await (const submissions of submissionsTo(id, authors)) {
      const lines: Cell[][] = [];
      const entries = submissions.map((submission) => {
        const { memberId, revision, answer, number, receivedAt } = submission;
        const author = authors.get(memberId)!;
        const { extension, text } = kindNamed(revision.kind).answerFile.write(answer);
        const path = `${place}/${author.fileName}_attempt-${number}.${extension}`;
        // A group's answer is one file, with a line for each student for whom it counts.
        for (const share of [{ memberId, afterClosing: false }, ...submission.shares]) {
          const student = authors.get(share.memberId);
          if (!student) continue;
          const terms = termsFor(assignment, student, course.timeZone);
          if (cameTooLate(terms, { ...share, receivedAt })) continue;
          const facts = factsOf(submission, student, daysLate(terms, receivedAt));
          lines.push([path, assignment.title, title, ...facts]);
        }
        return { path, content: new Packed().add(text), modifiedAt: receivedAt };
      });
      yield entries;
      for (const [at, { revision, answer }] of submissions.entries()) {
        yield* pictureEntries(entries[at]!, kindNamed(revision.kind).picturesIn?.(answer) ?? []);
      }
      index.add(spreadsheetCsv(lines, { bom: false }));
    }
  }
  yield [{ path: "index.csv", content: index, modifiedAt: new Date() }];
}

/** Every attempt of every student, in the course or in one assignment, as a ZIP in pieces. */
export async function exportSubmissions(
  actor: Actor,
  courseId: string,
  assignmentId?: string,
): Promise<{ name: string; pieces: AsyncGenerator<Buffer> }> {
  const { course } = await placeIn(actor, courseId, "review");
  const assignments = await db().assignment.findMany({
    where: { courseId: course.id, id: assignmentId && asId(assignmentId) },
    include: WITH_ITEMS,
    orderBy: { position: "asc" },
  });
  const { title } = assignmentId === undefined ? course : found(assignments[0], "assignment");
  return {
    name: `${asciiSlug(title) ?? "course"}-submissions.zip`,
    pieces: writeZip(entriesOf(course, assignments)),
  };
}

/** The assignments in which students have handed anything in. */
export async function submissionCounts(
  actor: Actor,
  courseId: string,
): Promise<{ id: string; title: string; submissions: number }[]> {
  const { course } = await placeIn(actor, courseId, "review");
  return db().$queryRaw`
    SELECT a.id, a.title, count(*)::int AS submissions
    FROM "Assignment" a
    JOIN "Item" i ON i."assignmentId" = a.id
    JOIN "Submission" s ON s."itemId" = i.id
    JOIN "Member" m ON m.id = s."memberId" AND m.role = 'student'
    WHERE a."courseId" = ${course.id}
    GROUP BY a.id
    ORDER BY a.position`;
}
