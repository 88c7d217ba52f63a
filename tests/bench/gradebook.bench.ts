// The gradebook's services and exports on a real Postgres, beside a course a tenth of the size.
import { execFileSync } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { GRADE_FORMATS } from "@/lib/formats/grades/grades";
import { getCourse } from "@/lib/server/courses/list-courses";
import { exportGrades } from "@/lib/server/grades/exports/export-grades";
import { getClassProgress } from "@/lib/server/grades/gradebook/class-progress";
import { getGradebookPage } from "@/lib/server/grades/gradebook/gradebook-page";
import { openEmbeddedPostgres } from "@/lib/server/site/runtime/embedded-postgres";
import { migrate } from "@/lib/server/site/runtime/migrate";
import { listSubmissions } from "@/lib/server/work/marking/list-submissions";
import { emptyDatabase } from "../support/empty-database";
import { joinDatabase } from "../support/join-database";
import { largeCourse } from "./large-course";
import { printTable, showMs, verdict } from "./measure";

const SIZES = [200, 2000];
const ROUNDS = 3;

const TASKS = {
  "Only the course": getCourse,
  "The class's progress": getClassProgress,
  "The gradebook": getGradebookPage,
  "Sorted by total": (actor, courseId) => getGradebookPage(actor, courseId, { sort: "total" }),
  "The submissions": listSubmissions,
  ...Object.fromEntries(
    GRADE_FORMATS.map((format) => [
      `Export: ${format}`,
      (actor, courseId) => exportGrades(actor, courseId, format),
    ]),
  ),
};

/** Time on the clock, since most of the work is Postgres's. */
async function measure({ name, databaseUrl, instructor, courseId }) {
  await joinDatabase(databaseUrl);
  await getCourse(instructor, courseId);
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    await TASKS[name](instructor, courseId);
    times.push(performance.now() - start);
  }
  const ms = times.sort((a, b) => a - b)[ROUNDS >> 1];
  console.log(JSON.stringify({ ms, megabytes: process.resourceUsage().maxRSS / 1024 }));
  process.exit();
}

/** Peak memory belongs to a process, so each task runs in its own. */
async function measureAll(postgresUrl: string, size: number) {
  const databaseUrl = await emptyDatabase(postgresUrl);
  await migrate(databaseUrl);
  const leave = await joinDatabase(databaseUrl);
  const course = await largeCourse(size);
  await leave();
  console.log(`${size} students, ${course.submissions} submissions`);
  return Object.keys(TASKS).map((name) => {
    const task = JSON.stringify({ ...course, name, databaseUrl });
    return {
      name,
      ...JSON.parse(execFileSync(process.execPath, [process.argv[1], task], { encoding: "utf8" })),
    };
  });
}

if (process.argv[2]) await measure(JSON.parse(process.argv[2]));

const folder = await mkdtemp(path.join(tmpdir(), "statecraft-bench-"));
const postgres = await openEmbeddedPostgres(folder);
try {
  const small = await measureAll(postgres.url, SIZES[0]);
  const large = await measureAll(postgres.url, SIZES[1]);
  const rows = large.map((big, row) => ({
    ...big,
    small: small[row],
    ratio: big.ms / small[row].ms,
  }));
  printTable([
    ["Work", "Small", "Large", "Ratio", "Peak, small", "Peak, large"],
    ...rows.map(({ name, ms, megabytes, small, ratio }) => [
      name,
      showMs(small.ms),
      showMs(ms),
      `${ratio.toFixed(1)}×`,
      `${small.megabytes.toFixed(0)} MB`,
      `${megabytes.toFixed(0)} MB`,
    ]),
  ]);
  console.log(
    verdict(
      "Ten times the course takes under 15 times as long",
      rows.every(({ ratio }) => ratio < 15),
    ),
  );
  console.log(
    verdict(
      "and under twice the memory",
      rows.every(({ megabytes, small }) => megabytes < 2 * small.megabytes),
    ),
  );
} finally {
  await postgres.close();
  await rm(folder, { recursive: true });
}
