import { LimitError } from "../automata/budget";
import { ReadError } from "../formats/reading";
import { warn } from "./output";

export const EXIT = { done: 0, failed: 1, badInput: 2, overLimit: 3 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** A failure that the user can act on. It is shown as its message alone, with no stack. */
export class CommandError extends Error {
  override readonly name = "CommandError";

  constructor(
    message: string,
    readonly exitCode: ExitCode = EXIT.badInput,
  ) {
    super(message);
  }
}

/** With many files, the command ends with the highest code that any of them earned. */
export function raiseExitCode(code: ExitCode): void {
  process.exitCode = Math.max(Number(process.exitCode ?? EXIT.done), code);
}

/** By name, so that a command need not load the code that throws them. */
const BAD_INPUT = [
  "ArchiveError",
  "MachineError",
  "RegexError",
  "ReadError",
  "WriteError",
  "SetupError",
  "ServiceError",
];

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file or folder.",
  ENOTDIR: "Part of this path is not a folder.",
  EISDIR: "This is a folder, not a file.",
  EEXIST: "A file of this name is in the way.",
  EACCES: "Permission is denied.",
  EPERM: "Permission is denied.",
  EROFS: "The file system is read-only.",
  ELOOP: "This link leads back to itself.",
  ENAMETOOLONG: "The name is too long.",
  ENOSPC: "The disk is full.",
};

/** The user's view of an error, or `undefined` for a fault in Statecraft itself. */
export function explain(error: unknown, subject?: string): CommandError | undefined {
  if (error instanceof CommandError) return error;
  if (error instanceof LimitError) return new CommandError(error.message, EXIT.overLimit);
  if (!(error instanceof Error)) return undefined;
  if (error instanceof ReadError && error.errors.some(({ overLimit }) => overLimit)) {
    return new CommandError(error.message, EXIT.overLimit);
  }
  if (BAD_INPUT.includes(error.name)) return new CommandError(error.message);
  const { code = "", path } = error as NodeJS.ErrnoException;
  const fault = FILE_FAULTS[code];
  if (fault === undefined) return undefined;
  return new CommandError(path === undefined || path === subject ? fault : `${path}: ${fault}`);
}

/** `subject` is the file or operand that the error is about. */
export function reportError(error: unknown, subject?: string): void {
  const known = explain(error, subject);
  const text = known?.message ?? (error instanceof Error ? error.stack : undefined);
  const prefix = subject === undefined ? "" : `${subject}: `;
  for (const line of (text ?? String(error)).split("\n")) warn(prefix + line);
  raiseExitCode(known?.exitCode ?? EXIT.failed);
}

/** Does the work for one file. If it fails, names the file and gives `undefined`. */
export async function orReport<T>(subject: string, work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    reportError(error, subject);
    return undefined;
  }
}
