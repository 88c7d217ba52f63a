/** Something about the machine or the settings that the administrator can mend. */
export class SetupError extends Error {
  override readonly name = "SetupError";
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}
