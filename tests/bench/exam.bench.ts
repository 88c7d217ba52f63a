// A class opens an exam at once, and its time ends at once. The method is in docs/performance.md.
import { setTimeout as sleep } from "node:timers/promises";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { db } from "@/lib/server/base/db";
import {
  assignmentPage,
  itemDraftRoute,
  itemPage,
  itemRoute,
  startQuizRoute,
} from "@/lib/text/addresses";
import { CONVERSION, newCourse, RIGHT } from "../support/course";
import { enrolCrowd, renamed, send, unsettled } from "../support/crowd";
import { verdict } from "./measure";
import { withOwnSite } from "./own-site";

const STUDENTS = 1000;
const WARM_UP = 50;
const AT_ONCE = 100;
const LONGEST_WAIT_SECONDS = 120;
const EXAM = {
  isQuiz: true,
  closesAt: "2999-01-01T00:00",
  timeLimitMinutes: 60,
  accessCode: "heron",
  drawCount: 4,
};

async function seconds(work) {
  const start = performance.now();
  await work();
  return Math.round((performance.now() - start) / 100) / 10;
}

function forAll(students, visit) {
  const queue = students.values();
  const work = async () => {
    for (const student of queue) await visit(student);
  };
  return seconds(() => Promise.all(Array.from({ length: AT_ONCE }, work)));
}

async function until(isDone) {
  for (let waited = 0; waited < LONGEST_WAIT_SECONDS && !(await isDone()); waited++)
    await sleep(1000);
}

async function measure({ url }) {
  const { instructor, courseId, assignmentId } = await newCourse({ assignment: EXAM });
  for (let more = 0; more < 7; more++)
    await createProblem(instructor, courseId, assignmentId, CONVERSION);
  let errors = 0;
  async function ask(student, path, call) {
    const reply = await send(url + path, student, call);
    if (reply.status !== 200) errors += 1;
    return reply;
  }
  const wait = (student) => ask(student, assignmentPage(courseId, assignmentId));
  async function start(student) {
    const call = { method: "POST", body: { accessCode: EXAM.accessCode } };
    const reply = await ask(student, startQuizRoute(courseId, assignmentId), call);
    student.itemId = JSON.parse(reply.text()).itemId;
    await ask(student, itemPage(courseId, student.itemId));
    await Promise.all(
      [itemRoute, itemDraftRoute].map((path) => ask(student, path(student.itemId))),
    );
  }
  await forAll(await enrolCrowd(courseId, WARM_UP), (student) =>
    wait(student).then(() => start(student)),
  );

  const students = await enrolCrowd(courseId, STUDENTS);
  const waiting = await forAll(students, wait);
  const starting = await forAll(students, start);
  console.log(
    `${STUDENTS} students load the exam's page in ${waiting} s, and start it in ${starting} s`,
  );
  console.log(verdict("All have their first problem in 30 s", starting <= 30));

  await forAll(students, (student) => {
    const body = { answer: renamed(RIGHT, student.id), lineage: [{ writer: "tab", sequence: 1 }] };
    return ask(student, itemDraftRoute(student.itemId), { method: "PUT", body });
  });
  await db().assignment.update({ where: { id: assignmentId }, data: { closesAt: new Date() } });
  const handingIn = await seconds(() =>
    until(async () => (await db().submission.count()) >= STUDENTS),
  );
  const ids = (await db().submission.findMany({ select: { id: true } })).map(({ id }) => id);
  const grading = await seconds(() => until(async () => (await unsettled(ids)).length === 0));
  console.log(
    `Their drafts are handed in ${handingIn} s after the end, and graded ${grading} s later`,
  );
  console.log(verdict("Each once, and no error", ids.length === STUDENTS && errors === 0));
}

await withOwnSite(measure);
