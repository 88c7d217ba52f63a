// One `serve` on two processes. Stopping the first with SIGSTOP leaves every request to the second.
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { coursePage } from "@/lib/text/addresses";
import { newCourse, RIGHT } from "@/tests/support/course";
import { enrolCrowd, send, sendAnswer } from "@/tests/support/crowd";
import { db, dbPool } from "@/lib/server/base/db";
import { serveOwnDatabase } from "@/tests/support/site";

const PATIENTLY = { timeout: 60_000, interval: 100 };
const NEW_CONNECTION = { headers: { connection: "close" } };

async function twoProcesses() {
  const site = await serveOwnDatabase({ STATECRAFT_PROCESSES: "2" });
  onTestFinished(() => site.stop("SIGKILL"));
  const started = () => [...site.output.stderr.matchAll(/"child":(\d+)/g)].map(([, pid]) => +pid);
  return { ...site, child: (index) => vi.waitUntil(() => started()[index], PATIENTLY) };
}

const isRunning = (pid) => {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
};

test("a killed process is replaced, and a stop lets the new one finish its submission", async () => {
  const { courseId, itemId } = await newCourse();
  const [student] = await enrolCrowd(courseId, 1);
  const site = await twoProcesses();
  process.kill(await site.child(0), "SIGKILL");
  const second = await site.child(1);
  expect(site.output.stderr).toMatch(/SIGKILL.*is being started again/);

  process.kill(site.pid, "SIGSTOP");
  const page = await send(site.url + coursePage(courseId), student, NEW_CONNECTION);
  expect(page.headers["content-encoding"]).toBe("gzip");
  expect(page.text()).toMatch(/^<!DOCTYPE html>.*Assignments.*<\/html>$/s);
  const holder = await dbPool().connect();
  await holder.query('BEGIN; LOCK TABLE "Submission" IN SHARE MODE');
  const reply = sendAnswer(site.url, student, itemId, RIGHT);
  const waiting = () => db().$queryRaw`
    SELECT 1 FROM pg_locks WHERE NOT granted AND relation = '"Submission"'::regclass`;
  await vi.waitUntil(async () => (await waiting()).length > 0, PATIENTLY);
  process.kill(site.pid, "SIGCONT");

  const ended = site.stop("SIGTERM");
  await vi.waitUntil(() => site.output.stderr.includes("Stopping"), PATIENTLY);
  await holder.query("COMMIT").finally(() => holder.release());
  expect((await reply).verdict).toMatchObject({ status: "graded", correct: true });
  expect((await ended).code).toBe(0);
  expect(isRunning(second)).toBe(false);
}, 120_000);

test("when the first process is killed, the others end and free the port", async () => {
  const site = await twoProcesses();
  await site.child(0);
  // It resolves only when no process holds the site's output open any more.
  await site.stop("SIGKILL");
  const server = createServer().listen(Number(new URL(site.url).port), "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  expect(server.listening).toBe(true);
}, 120_000);
