import type * as z from "zod";
import type { Defect } from "../../automata/defect";

export type ErrorCode =
  | "bad-request"
  | "unauthenticated"
  | "forbidden"
  | "not-found"
  | "conflict"
  | "closed"
  | "no-attempts-left"
  | "too-large"
  | "invalid"
  | "rate-limited"
  | "unavailable";

interface Details {
  readonly problems?: readonly Defect[];
  readonly retryAfterSeconds?: number;
  /** The stored values that an edit would replace without having seen them. */
  readonly clashes?: Readonly<Record<string, unknown>>;
}

/** A refusal whose message is meant for the user. */
export class ServiceError extends Error {
  override readonly name = "ServiceError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: Details = {},
  ) {
    super(message);
  }
}

/** By name, since each bundle has its own copy of the class. */
export function isServiceError(error: unknown): error is ServiceError {
  return error instanceof Error && error.name === "ServiceError";
}

/** What the actor may not see is reported exactly like what does not exist. */
export function found<Row>(row: Row | null | undefined, what: string): Row {
  if (row === null || row === undefined) {
    throw new ServiceError("not-found", `There is no such ${what}, or you have no access to it.`);
  }
  return row;
}

export function badField(field: string, message: string): ServiceError {
  return new ServiceError("invalid", "Some fields need correcting.", {
    problems: [{ code: "bad-field", cell: field, message }],
  });
}

/** Parses a service's input, or refuses it with a problem for each field at fault. */
export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.map(({ path, message }) => ({
    code: "bad-field",
    cell: path.join("."),
    message,
  }));
  throw new ServiceError("invalid", "Some fields need correcting.", { problems });
}
