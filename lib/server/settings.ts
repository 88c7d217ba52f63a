import { isIPv6 } from "node:net";
import path from "node:path";
import * as z from "zod";
import { perProcess } from "./per-process";
import { SetupError } from "./runtime/setup-error";

/** What the environment says. The secret and the database may still have to be made. */
export interface Environment {
  readonly port: number;
  readonly host: string;
  /** The public address, with no slash at the end. */
  readonly url: string;
  readonly dataFolder: string;
  readonly secret?: string;
  readonly databaseUrl?: string;
  readonly submissionsPerMinute: number;
}

export type Settings = Required<Environment>;

function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const message = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .regex(/^\d+$/, message)
    .transform(Number)
    .pipe(z.number().min(min, message).max(max, message));
}

function isSiteAddress(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url !== undefined && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
}

const environmentSchema = z.object({
  PORT: wholeNumber(1, 65535).default(3000),
  STATECRAFT_HOST: z
    .union([z.ipv4(), z.ipv6(), z.hostname()], "must be an IP address or a host name")
    .default("127.0.0.1"),
  STATECRAFT_URL: z
    .string()
    .refine(isSiteAddress, "must be an address with no path, such as https://automata.example.edu")
    .optional(),
  STATECRAFT_DATA: z.string().default("statecraft-data"),
  STATECRAFT_SECRET: z.string().min(16, "must have at least 16 characters").optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must look like postgres://user:password@host:5432/database")
    .optional(),
  STATECRAFT_SUBMISSIONS_PER_MINUTE: wholeNumber(0, 1_000_000).default(30),
});

function addressOf(host: string, port: number): string {
  if (host === "0.0.0.0" || host === "::") return `http://localhost:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** Names every bad setting at once. An empty variable counts as unset. */
export function readEnvironment(variables: Partial<NodeJS.ProcessEnv> = process.env): Environment {
  const given = Object.entries(variables).filter(([, value]) => value !== "");
  const parsed = environmentSchema.safeParse(Object.fromEntries(given));
  if (!parsed.success) {
    const faults = parsed.error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}.`);
    throw new SetupError(faults.join("\n"));
  }
  const { PORT: port, STATECRAFT_HOST: host, ...rest } = parsed.data;
  return {
    port,
    host,
    url: new URL(rest.STATECRAFT_URL ?? addressOf(host, port)).origin,
    dataFolder: path.resolve(rest.STATECRAFT_DATA),
    secret: rest.STATECRAFT_SECRET,
    databaseUrl: rest.DATABASE_URL,
    submissionsPerMinute: rest.STATECRAFT_SUBMISSIONS_PER_MINUTE,
  };
}

const slot = perProcess("settings", (): { current?: Settings } => ({}));

export function adoptSettings(current: Settings): void {
  slot.get().current = current;
  // Libraries that take their settings from nowhere else.
  process.env.NEXTAUTH_URL = current.url;
  process.env.NEXT_TELEMETRY_DISABLED = "1";
}

export function settings(): Settings {
  const { current } = slot.get();
  if (!current) throw new Error("Statecraft was not started by `npm start` or `statecraft serve`.");
  return current;
}
