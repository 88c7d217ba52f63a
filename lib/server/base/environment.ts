import { isIPv6 } from "node:net";
import { availableParallelism, totalmem } from "node:os";
import path from "node:path";
import * as z from "zod";
import { SetupError } from "./setup-error";

/** What the environment says. The secret and the database may still have to be made. */
export interface Environment {
  readonly port: number;
  readonly host: string;
  /** The public address, with no slash at the end. */
  readonly url: string;
  /** How many proxies each request has passed. */
  readonly proxies: number;
  /** How many processes of `serve` answer requests. */
  readonly processes: number;
  readonly dataFolder: string;
  readonly secret?: string;
  readonly databaseUrl?: string;
  readonly submissionsPerMinute: number;
  readonly mail: {
    readonly smtpUrl: string;
    readonly from: string;
    readonly perMinute?: number;
  } | null;
  readonly sso: SsoSettings | null;
}

export interface SsoSettings {
  readonly issuer: string;
  readonly clientId: string;
  readonly clientSecret: string;
  /** The claim that holds what rosters call the login. */
  readonly loginClaim?: string;
}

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

function isSmtpAddress(text: string): boolean {
  return /^smtps?:\/\//.test(text) && URL.canParse(text) && new URL(text).hostname !== "";
}

/** Over plain HTTP, anybody on the way could sign in as anybody. */
function isIssuer(text: string): boolean {
  const safe = /^(https:\/\/|http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?(\/|$))/;
  return safe.test(text) && URL.canParse(text) && !/[?#]|\/\.well-known\//.test(text);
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
  STATECRAFT_PROXIES: wholeNumber(0, 9).optional(),
  // More could use up the built-in database's connections.
  STATECRAFT_PROCESSES: wholeNumber(1, 8).optional(),
  STATECRAFT_DATA: z.string().default("statecraft-data"),
  STATECRAFT_SECRET: z.string().min(16, "must have at least 16 characters").optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must look like postgres://user:password@host:5432/database")
    .optional(),
  STATECRAFT_SUBMISSIONS_PER_MINUTE: wholeNumber(0, 1_000_000).default(30),
  STATECRAFT_SMTP_URL: z
    .string()
    .refine(isSmtpAddress, "must look like smtps://user:password@host:465")
    .optional(),
  STATECRAFT_MAIL_FROM: z
    .email({ pattern: z.regexes.html5Email, error: "must be an email address" })
    .optional(),
  STATECRAFT_MAILS_PER_MINUTE: wholeNumber(1, 100_000).optional(),
  STATECRAFT_OIDC_ISSUER: z
    .string()
    .refine(isIssuer, "must be the provider's https address, without /.well-known")
    .optional(),
  STATECRAFT_OIDC_CLIENT_ID: z.string().optional(),
  STATECRAFT_OIDC_CLIENT_SECRET: z.string().optional(),
  STATECRAFT_OIDC_LOGIN_CLAIM: z.string().optional(),
});

/** Any setting of a group calls for all that the group needs. */
const GROUPS = [
  {
    needed: ["STATECRAFT_SMTP_URL", "STATECRAFT_MAIL_FROM"],
    optional: ["STATECRAFT_MAILS_PER_MINUTE"],
  },
  {
    needed: [
      "STATECRAFT_OIDC_ISSUER",
      "STATECRAFT_OIDC_CLIENT_ID",
      "STATECRAFT_OIDC_CLIENT_SECRET",
    ],
    optional: ["STATECRAFT_OIDC_LOGIN_CLAIM"],
  },
];

function missingCompanions(given: readonly string[]): string[] {
  return GROUPS.flatMap(({ needed, optional }) => {
    const cause = [...needed, ...optional].find((name) => given.includes(name));
    const missing = needed.filter((name) => !given.includes(name));
    return cause ? missing.map((name) => `${name} must be set too, since ${cause} is.`) : [];
  });
}

function ssoFrom(variables: z.output<typeof environmentSchema>): SsoSettings | null {
  const {
    STATECRAFT_OIDC_ISSUER: issuer,
    STATECRAFT_OIDC_CLIENT_ID: clientId,
    STATECRAFT_OIDC_CLIENT_SECRET: clientSecret,
    STATECRAFT_OIDC_LOGIN_CLAIM: loginClaim,
  } = variables;
  if (!issuer || !clientId || !clientSecret) return null;
  return { issuer: issuer.replace(/\/$/, ""), clientId, clientSecret, loginClaim };
}

function addressOf(host: string, port: number): string {
  if (host === "0.0.0.0" || host === "::") return `http://localhost:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** One for each core, up to four, where each has a gigabyte and one is left for the database. */
function processesThatFit(): number {
  const gigabytes = Math.round(
    Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 30,
  );
  return Math.max(1, Math.min(4, availableParallelism(), gigabytes - 1));
}

/** Names every bad setting at once. An empty variable counts as unset. */
export function readEnvironment(variables: Partial<NodeJS.ProcessEnv> = process.env): Environment {
  const given = Object.entries(variables).filter(([, value]) => value !== "");
  const parsed = environmentSchema.safeParse(Object.fromEntries(given));
  const faults = [
    ...(parsed.error?.issues ?? []).map((issue) => `${String(issue.path[0])} ${issue.message}.`),
    ...missingCompanions(given.map(([name]) => name)),
  ];
  if (!parsed.success || faults.length > 0) throw new SetupError(faults.join("\n"));
  const { PORT: port, STATECRAFT_HOST: host, ...rest } = parsed.data;
  const { STATECRAFT_SMTP_URL: smtpUrl, STATECRAFT_MAIL_FROM: from } = rest;
  const url = new URL(rest.STATECRAFT_URL ?? addressOf(host, port)).origin;
  return {
    port,
    host,
    url,
    // The site itself speaks no TLS.
    proxies: rest.STATECRAFT_PROXIES ?? (url.startsWith("https:") ? 1 : 0),
    processes: rest.STATECRAFT_PROCESSES ?? processesThatFit(),
    dataFolder: path.resolve(rest.STATECRAFT_DATA),
    secret: rest.STATECRAFT_SECRET,
    databaseUrl: rest.DATABASE_URL,
    submissionsPerMinute: rest.STATECRAFT_SUBMISSIONS_PER_MINUTE,
    mail: smtpUrl && from ? { smtpUrl, from, perMinute: rest.STATECRAFT_MAILS_PER_MINUTE } : null,
    sso: ssoFrom(parsed.data),
  };
}
