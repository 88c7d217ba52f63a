import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { open, unlink, type FileHandle } from "node:fs/promises";
import { setPriority, tmpdir } from "node:os";
import path from "node:path";
import { overPictureLimit } from "../../../formats/pictures/picture-types";
import { packageRoot } from "../../base/package-root";
import { perProcess } from "../../base/per-process";
import { ServiceError } from "../../base/service-error";
import { coresFor } from "../../base/siblings";
import type { Drawn, Redrawn } from "./redraw";

export type Upload = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const MOST_OPEN = 200;
const WALL_CLOCK_MS = 90_000;
/** 1 GB, in WebAssembly's pages, for a PDF that unpacks to far more than its size. */
const DECODER_MEMORY = "--wasm-max-mem-pages=16384";

const turns = perProcess("redraw-turns", () => ({
  open: 0,
  running: 0,
  waiting: [] as (() => void)[],
}));

async function inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
  const state = turns.get();
  if (state.running < coresFor(4, 1)) state.running++;
  else await new Promise<void>((resolve) => state.waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = state.waiting.shift();
    if (next) next();
    else state.running--;
  }
}

/** Writes by position, so that the file's own offset stays at its start for the reader. */
async function spool(upload: Upload, file: FileHandle): Promise<void> {
  let size = 0;
  for await (const chunk of upload) {
    const refusal = overPictureLimit(size + chunk.length);
    if (refusal) throw new ServiceError("too-large", refusal);
    await file.write(chunk, 0, chunk.length, size);
    size += chunk.length;
  }
}

/** A process, not a thread: a decoder's crash cannot end the site, and its memory all comes back. */
async function redrawFile(file: FileHandle): Promise<Drawn[]> {
  // Not `fork`, whose program a bundler tries to bundle.
  const program = path.join(packageRoot(), "dist", "redraw-process.js");
  const child = spawn(process.execPath, [DECODER_MEMORY, program], {
    stdio: [file.fd, "ignore", "ignore", "ipc"],
    serialization: "advanced",
    timeout: WALL_CLOCK_MS,
    killSignal: "SIGKILL",
  });
  let reply: Redrawn = { refusal: "This file is too complex to read. Send photos of its pages." };
  child.once("message", (message) => (reply = message as Redrawn));
  try {
    if (child.pid) setPriority(child.pid, 10);
  } catch {
    // It then competes with submissions for the processor, and still works.
  }
  await once(child, "close");
  const outcome = reply as Redrawn;
  if ("refusal" in outcome) throw new ServiceError("invalid", outcome.refusal);
  return outcome.pictures;
}

/**
 * Checks and cleans an upload, and hands its pictures to `store`. While it arrives and waits its
 * turn it lies on disk, in a file with no name, so memory does not grow with the number of uploads.
 */
export async function redrawApart<Value>(
  upload: Upload,
  store: (pictures: Drawn[]) => Promise<Value>,
): Promise<Value> {
  const state = turns.get();
  if (state.open >= MOST_OPEN) {
    throw new ServiceError("unavailable", "Many files are being sent. Try again in a moment.", {
      retryAfterSeconds: 10,
    });
  }
  const name = path.join(tmpdir(), `statecraft-${randomUUID()}`);
  const file = await open(name, "wx+", 0o600);
  state.open++;
  try {
    await unlink(name);
    await spool(upload, file);
    return await inTurn(async () => store(await redrawFile(file)));
  } finally {
    state.open--;
    await file.close();
  }
}
