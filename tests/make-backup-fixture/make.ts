// `npm run fixture:backup` keeps a filled site and the files of this version, for every later one to open.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { readMachine } from "@/lib/index";
import { backUp } from "@/lib/server/site/backup/back-up";
import { settings } from "@/lib/server/base/settings";
import { exportProblems } from "@/lib/server/problems/export-problems";
import { ensureDemo } from "@/lib/server/site/demo/ensure-demo";
import { version } from "@/package.json";
import { fillSite, marksOf } from "@/tests/support/filled-site";
import { BACKUPS, everyGrade } from "@/tests/support/released";
import { everyRow } from "@/tests/support/whole-database";
import { addVariedCourse } from "./varied-course";

const name = `${BACKUPS}/${version}`;
const keep = (part, value) => writeFile(`${name}.${part}.json.gz`, gzipSync(JSON.stringify(value)));

async function problemFiles({ instructor, courseId }) {
  const builtIn = readdirSync("problems", { recursive: true })
    .filter((file) => file.endsWith(".yaml"))
    .map((file) => [`built-in/${file}`, readFileSync(`problems/${file}`, "utf8")]);
  const { bytes } = await exportProblems(instructor, courseId, []);
  const exported = Object.entries(unzipSync(bytes)).map(([file, content]) => [
    `exported/${file}`,
    strFromU8(content),
  ]);
  return Object.fromEntries([...builtIn, ...exported]);
}

/** The machines of the stored answers, each as a file and as what it was read to be. */
function machineFiles(submissions) {
  const machines = submissions.flatMap(({ answer }) => answer.machine ?? []);
  const texts = new Set(machines.map((machine) => JSON.stringify(machine)));
  return [...texts].map((text) => ({ text, machine: readMachine(text) }));
}

test(`writes ${name}.backup, and what it must give`, async () => {
  expect(existsSync(`${name}.backup`), "A released backup is never made again").toBe(false);
  const { databaseUrl } = settings();
  await ensureDemo();
  const varied = await addVariedCourse();
  const { instructor, courseId, pendingId } = await fillSite();
  const problems = await problemFiles(varied);
  const marks = await marksOf(instructor, courseId);
  const grades = await everyGrade();
  const tables = Object.entries(await everyRow(databaseUrl));
  expect(tables.filter(([, rows]) => rows.length === 0)).toEqual([]);
  await backUp(databaseUrl, `${name}.backup`);

  const rows = Object.fromEntries(
    tables.map(([table, all]) => [table, all.map((row) => JSON.parse(row))]),
  );
  await keep("rows", rows);
  await keep("files", { problems, machines: machineFiles(rows.Submission) });
  const expected = { courseId, instructorEmail: instructor.email, pendingId, marks, grades };
  await writeFile(`${name}.json`, `${JSON.stringify(expected, null, 2)}\n`);
});
