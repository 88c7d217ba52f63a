import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { db } from "@/lib/server/base/db";
import { getGradebook } from "@/lib/server/grades/gradebook/get-gradebook";

export const BACKUPS = "tests/fixtures/releases";

export const releases = () =>
  readdirSync(BACKUPS).flatMap((name) => /^(.*)\.backup$/.exec(name)?.[1] ?? []);

/** The `rows` or the `files` that a release wrote beside its backup. */
export const keptBy = (version, part) =>
  JSON.parse(gunzipSync(readFileSync(`${BACKUPS}/${version}.${part}.json.gz`)).toString());

export async function instructorOf(courseId) {
  const where = { courseId, role: "instructor" };
  return (await db().member.findFirstOrThrow({ where, include: { account: true } })).account;
}

/** Each cell of each course's gradebook, in a shape that later versions can keep. */
export async function everyGrade() {
  const grades = {};
  for (const { id } of await db().course.findMany({ orderBy: { id: "asc" } })) {
    const { assignments, rows } = await getGradebook(await instructorOf(id), id);
    for (const { student, marks, total } of rows) {
      for (const [column, { grade, outOf }] of [...marks, total].entries()) {
        const cell = [id, student.name, assignments[column]?.title ?? "total"].join(" / ");
        grades[cell] = `${grade.points ?? grade.status} of ${outOf}`;
      }
    }
  }
  return grades;
}
