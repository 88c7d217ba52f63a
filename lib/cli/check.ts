import { stat } from "node:fs/promises";
import { problemFilesUnder } from "../exercises/problem-file/folder";
import { checkProblemFile } from "../exercises/problem-file/read";
import { problemWarnings } from "../exercises/warnings";
import { counted } from "../text/wording";
import { CommandError, EXIT, orReport, raiseExitCode, reportError } from "./exit";
import { readBytes } from "./files";
import { print, visible, warn } from "./output";
import { showProgress } from "./progress";

/** Checks problem files as publishing does. A path that cannot be read does not stop the rest. */
export async function check(paths: readonly string[], { json }: { json?: boolean }): Promise<void> {
  const passed: boolean[] = [];
  for (const path of paths) {
    for (const file of (await problemFilesAt(path).catch(reportError)) ?? []) {
      showProgress(`Checking ${file}`);
      const bytes = await orReport(file, () => readBytes(file, 1));
      if (bytes) passed.push(await checkFile(file, bytes, json));
    }
  }
  const failures = passed.filter((ok) => !ok).length;
  if (failures > 0) raiseExitCode(EXIT.failed);
  if (!json && passed.length > 1) {
    await print(`${counted(passed.length, "problem")} checked, ${failures} with errors.\n`);
  }
}

async function problemFilesAt(path: string): Promise<string[]> {
  if (!(await stat(path)).isDirectory()) return [path];
  const files = await problemFilesUnder(path);
  if (files.length === 0) throw new CommandError(`${path}: There is no .yaml file in this folder.`);
  return files;
}

async function checkFile(file: string, bytes: Uint8Array, json = false): Promise<boolean> {
  const reading = checkProblemFile(bytes, problemWarnings);
  const kind = reading.ok ? reading.problem.kind : (reading.kind ?? null);
  const errors = reading.ok ? undefined : reading.errors;
  const warnings = reading.ok && reading.warnings?.length ? reading.warnings : undefined;
  for (const { line, message } of warnings ?? []) warn(`${file}:${line}: warning: ${message}`);
  const lines = json
    ? [JSON.stringify({ file, kind, ok: reading.ok, errors, warnings })]
    : (errors?.map(({ line, message }) => `${file}:${line}: ${message}`) ?? [`${file}: ok`]);
  await print(lines.map((line) => `${visible(line)}\n`).join(""));
  return reading.ok;
}
