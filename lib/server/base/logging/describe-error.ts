import * as z from "zod";

const DEPTH = 4;

export interface ErrorDescription {
  readonly type?: string;
  readonly code?: string | number;
  readonly message: string;
  readonly stack?: readonly string[];
  readonly cause?: ErrorDescription;
}

/**
 * Only these are taken. Libraries hang much else on their errors: pg its whole client and the row
 * at fault, Prisma the driver's error, nodemailer the recipients, and OpenID clients the tokens.
 */
const errorSchema = z.object({
  name: z.string().optional().catch(undefined),
  code: z.union([z.string(), z.number()]).optional().catch(undefined),
  message: z.string(),
  stack: z.string().optional().catch(undefined),
  cause: z.unknown().optional(),
});

export function describeError(error: unknown, depth = 1): ErrorDescription {
  const parsed = errorSchema.safeParse(error);
  if (!parsed.success) {
    return { message: typeof error === "string" ? error : "Not an error" };
  }
  const { name, code, message, stack, cause } = parsed.data;
  const frames = stack?.replace(message, "").match(/(?<=^ +at ).*/gm) ?? undefined;
  return {
    type: name,
    code,
    message,
    stack: frames,
    cause: cause && depth < DEPTH ? describeError(cause, depth + 1) : undefined,
  };
}
