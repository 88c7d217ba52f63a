// The kinds of load. Each is bounded in count or in time.
import { setTimeout as sleep } from "node:timers/promises";
import { seededRandom } from "@/lib/exercises/variants/random";
import { db } from "@/lib/server/base/db";
import { discardRegrade, previewRegrade } from "@/lib/server/grades/regrade/regrade-steps";
import { send, sendAnswer } from "../../support/crowd";
import { explosiveAnswer, TO_REGRADE } from "./course";

const CONNECTIONS = 64;
/** As often as the default rate limit allows. */
const EXPLOSION_EVERY_MS = 2100;
const EDIT_MS = 1000;

/** What the browser sends for one student, on a timetable that a slow site cannot hold back. */
async function visit({ url, course, acknowledged }, startAt, loadsPage, tally) {
  const { student, itemId, answer, turn } = course.nextWork();
  const timed = async (name, request, due = performance.now()) => {
    const reply = await request();
    tally[name].push(performance.now() - due);
    if (reply.status < 200 || reply.status > 201)
      tally.errors.push(`${name}: ${reply.status} ${reply.text()}`);
    return reply;
  };
  const at = async (step, name, request) => {
    const due = startAt + step * EDIT_MS;
    await sleep(due - performance.now());
    return timed(name, request, due);
  };
  const standing = () => send(`${url}/api/v1/items/${itemId}`, student);
  const saveDraft = (sequence) => () =>
    send(`${url}/api/ui/items/${itemId}/draft`, student, {
      method: "PUT",
      body: { answer, lineage: [{ writer: "tab", sequence: 2 * turn + sequence }] },
    });
  async function loadPage() {
    const page = `${url}/courses/${course.courseId}/items/${itemId}`;
    await at(0, "pages", () => send(page, student));
    // As the page does once it runs.
    await Promise.all([
      timed("standings", standing),
      timed("drafts", () => send(`${url}/api/ui/items/${itemId}/draft`, student)),
    ]);
  }
  const [{ verdict }] = await Promise.all([
    at(3, "verdicts", () => sendAnswer(url, student, itemId, answer)),
    loadsPage && loadPage(),
    at(1, "drafts", saveDraft(1)),
    at(2, "drafts", saveDraft(2)),
    at(3.5, "standings", standing),
  ]);
  if (verdict) acknowledged.push(verdict.id);
  if (verdict && verdict.status !== "graded") tally.ungraded++;
}

/**
 * Students arrive at random moments, and one in `pageEvery` loads the page first. Times count from
 * when a request was due to be sent.
 */
export async function rush(run, students, seconds, pageEvery) {
  const random = seededRandom(2359);
  const tally = { verdicts: [], pages: [], drafts: [], standings: [], errors: [], ungraded: 0 };
  const arrivals = Array.from({ length: students }, () => random.below(seconds * 1000));
  const start = performance.now() + 500;
  await Promise.all(
    arrivals.map((offset, i) => visit(run, start + offset, i % pageEvery === 0, tally)),
  );
  return tally;
}

export const regradedSoFar = () => db().result.count({ where: { regradeId: { not: null } } });

/** Explosive answers and a regrade, which starts again whenever it ends, for as long as `work` lasts. */
export async function underPressure({ url, course, acknowledged }, work) {
  const pressure = { explosive: 0, regraded: 0, errors: [] };
  let going = true;
  async function explode(student, i) {
    await sleep((i * EXPLOSION_EVERY_MS) / course.explosiveStudents.length);
    for (let turn = i; going; turn++) {
      const [{ verdict, status, text }] = await Promise.all([
        sendAnswer(url, student, course.explosiveItemId, explosiveAnswer(turn)),
        sleep(EXPLOSION_EVERY_MS),
      ]);
      if (verdict) acknowledged.push(verdict.id);
      else pressure.errors.push(`explosive: ${status} ${text()}`);
      pressure.explosive++;
    }
  }
  async function regrade() {
    while (going) {
      await previewRegrade(course.instructor, course.regrade);
      let done = 0;
      while (going && done < TO_REGRADE) {
        await sleep(1000);
        done = await regradedSoFar();
      }
      pressure.regraded += done;
      if (going) await discardRegrade(course.instructor, course.regrade);
    }
  }
  const background = Promise.all([regrade(), ...course.explosiveStudents.map(explode)]);
  const result = await work().finally(() => (going = false));
  await background;
  return { ...result, ...pressure, errors: [...result.errors, ...pressure.errors] };
}

/** Requests a second for which `request` gave true. */
async function flatOut(seconds, request) {
  const start = performance.now();
  let done = 0;
  await Promise.all(
    Array.from({ length: CONNECTIONS }, async () => {
      while (performance.now() - start < seconds * 1000) if (await request()) done++;
    }),
  );
  return (done * 1000) / (performance.now() - start);
}

export const ping = (url) => send(`${url}/api/ui/ping`, { cookie: "" }, { method: "POST" });

export function emptyRate({ url }, seconds) {
  return flatOut(seconds, async () => (await ping(url)).status === 200);
}

async function submitNext({ url, course, acknowledged }) {
  const { student, itemId, answer } = course.nextWork();
  const reply = await sendAnswer(url, student, itemId, answer);
  if (reply.verdict) acknowledged.push(reply.verdict.id);
  return reply;
}

export function gradedRate(run, seconds) {
  return flatOut(seconds, async () => {
    const { status, verdict } = await submitNext(run);
    return status === 201 && verdict.status === "graded";
  });
}

/** All at once, which is far past capacity. */
export async function flood(run, count) {
  const tally = { graded: 0, pending: 0, refused: 0, dropped: 0 };
  const replies = await Promise.all(Array.from({ length: count }, () => submitNext(run)));
  for (const { verdict, headers, status, text } of replies) {
    tally[verdict?.status ?? (headers["retry-after"] ? "refused" : "dropped")]++;
    if (!verdict) tally.cause ??= `${status} ${text().slice(0, 200)}`;
  }
  return tally;
}
