import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const BEAT_MS = 1000;
const ABANDONED_MS = 15_000;

function tryToTake(lock) {
  const held = fs.statSync(lock, { throwIfNoEntry: false });
  if (held && Math.abs(Date.now() - held.mtimeMs) > ABANDONED_MS) fs.rmSync(lock, { force: true });
  try {
    fs.writeFileSync(lock, "", { flag: "wx" });
    return true;
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
    return false;
  }
}

/**
 * Commands started together would delete each other's output. The holder keeps touching the file,
 * since a pid says nothing after a reboot or in another container.
 */
export async function withBuildLock(lock, work) {
  if (!tryToTake(lock)) {
    console.error("Waiting for another command to finish building…");
    while (!tryToTake(lock)) await sleep(200);
  }
  const beat = setInterval(() => fs.utimes(lock, new Date(), new Date(), () => {}), BEAT_MS);
  const release = () => fs.rmSync(lock, { force: true });
  process.once("exit", release);
  try {
    return await work();
  } finally {
    clearInterval(beat);
    process.off("exit", release);
    release();
  }
}
