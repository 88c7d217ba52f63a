// The site's memory while a class sends photos at once, and while they are exported and backed up.
import { createReadStream } from "node:fs";
import { rm } from "node:fs/promises";
import path from "node:path";
import sharp from "sharp";
import { exportSubmissions } from "@/lib/server/grades/exports/export-submissions";
import { backUp } from "@/lib/server/site/backup/back-up";
import { openEmbeddedPostgres } from "@/lib/server/site/runtime/embedded-postgres";
import { migrate } from "@/lib/server/site/runtime/migrate";
import { addAnswerPictures } from "@/lib/server/work/exercise/answer-pictures";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse } from "../support/course";
import { joinDatabase } from "../support/join-database";
import { PROOF } from "../support/proof";
import { temporaryFolder } from "../support/site";
import { printTable, verdict } from "./measure";

const SIZES = [5, 50] as const;

/** Of the heap and of buffers, sampled after garbage collection. */
async function peakMegabytes(task: () => Promise<unknown>, everyMs = 200): Promise<number> {
  let peak = 0;
  function sample(): void {
    // Buffers that one collection finds dead are counted until the next.
    globalThis.gc?.();
    globalThis.gc?.();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    peak = Math.max(peak, heapUsed + arrayBuffers);
  }
  const timer = setInterval(sample, everyMs);
  await task().finally(() => clearInterval(timer));
  sample();
  return peak / 2 ** 20;
}

const folder = await temporaryFolder();
const photo = path.join(folder, "photo.jpg");
const noise = { type: "gaussian", mean: 200, sigma: 12 } as const;
const { size } = await sharp({
  create: { width: 4032, height: 3024, channels: 3, background: "white", noise },
})
  .jpeg({ quality: 92 })
  .toFile(photo);

async function measure(databaseUrl: string, count: number): Promise<Record<string, number>> {
  const { instructor, courseId, itemId } = await newCourse({ problem: PROOF });
  async function handIn(): Promise<void> {
    const student = await enrol(courseId);
    const [page] = await addAnswerPictures(student, itemId, createReadStream(photo));
    const answer = { text: "", pages: [{ ...page, turns: 0 }] };
    await submit(student, itemId, { answer, receivedAt: new Date() });
  }
  return {
    "Sent at once": await peakMegabytes(
      () => Promise.all(Array.from({ length: count }, handIn)),
      1000,
    ),
    "ZIP of submissions": await peakMegabytes(async () => {
      for await (const piece of (await exportSubmissions(instructor, courseId)).pieces) void piece;
    }),
    Backup: await peakMegabytes(() => backUp(databaseUrl, path.join(folder, "backup"))),
  };
}

const postgres = await openEmbeddedPostgres(folder);
await migrate(postgres.url);
const leave = await joinDatabase(postgres.url);
try {
  const few = await measure(postgres.url, SIZES[0]);
  const many = await measure(postgres.url, SIZES[1]);
  const steps = Object.keys(few);
  printTable([
    [`Photos of ${(size / 2 ** 20).toFixed(1)} MB`, ...SIZES.map(String)],
    ...steps.map((step) => [step, ...[few, many].map((peaks) => `${peaks[step]!.toFixed(0)} MB`)]),
  ]);
  const isLevel = steps.every((step) => many[step]! < 1.5 * few[step]!);
  console.log(verdict("Ten times the photos take under 1.5 times the memory", isLevel));
} finally {
  await leave();
  await postgres.close();
  await rm(folder, { recursive: true });
}
