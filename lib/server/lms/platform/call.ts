import type * as z from "zod";
import { toStorable } from "../../../automata/symbols";
import { MEGABYTE } from "../../../formats/limits";
import { ServiceError } from "../../base/service-error";
import type { LtiPlatform } from "../../generated/client";
import { isSafeAddress } from "./fields";

const CALL_SECONDS = 10;
const MOST_MEGABYTES = 10;

export interface Call {
  readonly headers?: Readonly<Record<string, string>>;
  /** Makes it a POST. */
  readonly body?: string | URLSearchParams;
}

/** A call that failed. Its message is for staff. */
export class LmsError extends ServiceError {
  constructor(
    message: string,
    /** Missing when no reply came. */
    readonly status?: number,
    /** Set when the LMS asks for fewer calls: how long it wants to wait, or 0 if it does not say. */
    readonly throttledSeconds?: number,
  ) {
    super("unavailable", message);
  }
}

/** Not by its class, of which each bundle has its own copy. */
export function isLmsError(error: unknown): error is LmsError {
  return error instanceof Error && "throttledSeconds" in error;
}

type Addresses = Pick<LtiPlatform, "issuer" | "authUrl" | "tokenUrl" | "keysUrl" | "hosts">;

export function originsOf({ issuer, authUrl, tokenUrl, keysUrl, hosts }: Addresses): string[] {
  const addresses = [issuer, authUrl, tokenUrl, keysUrl, ...hosts].filter(isSafeAddress);
  return [...new Set(addresses.map((address) => new URL(address).origin))];
}

async function readText(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = response.body?.getReader();
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (size > MOST_MEGABYTES * MEGABYTE) {
      await reader?.cancel();
      throw new LmsError(`The LMS's reply is larger than ${MOST_MEGABYTES} MB.`);
    }
    chunks.push(next.value);
  }
  return Buffer.concat(chunks).toString();
}

/** Canvas throttles with a 403 that only its text tells from a refusal. */
function throttledSeconds({ status, headers }: Response, text: string): number | undefined {
  const retryAfter = headers.get("retry-after");
  const isThrottled = status === 429 || (status === 403 && /rate limit/i.test(text));
  if (retryAfter === null) return isThrottled ? 0 : undefined;
  const seconds = Number(retryAfter) || (Date.parse(retryAfter) - Date.now()) / 1000;
  return seconds > 0 ? seconds : 0;
}

function refusal(response: Response, text: string): LmsError {
  const { status, headers } = response;
  const isPage = headers.get("content-type")?.includes("html");
  const message = /"(?:message|error_description)"\s*:\s*"([^"]+)/.exec(text)?.[1] ?? text;
  const said = isPage ? "" : toStorable(message.trim().slice(0, 200));
  const sentence = `The LMS answered ${status}${said && `: “${said}”`}.`;
  return new LmsError(sentence, status, throttledSeconds(response, text));
}

export interface Answer {
  readonly text: string;
  readonly headers: Headers;
}

/** The only way out to an LMS. It goes to none but these origins, and follows no redirect. */
export async function call(
  origins: readonly string[],
  address: string,
  { headers, body }: Call = {},
): Promise<Answer> {
  const { origin } = new URL(address);
  if (!isSafeAddress(address) || !origins.includes(origin)) {
    throw new LmsError(
      `${origin} is not one of this LMS's hosts, so it was not called. If it belongs to the LMS, an administrator can add it to the registration.`,
    );
  }
  const signal = AbortSignal.timeout(CALL_SECONDS * 1000);
  try {
    const response = await fetch(address, {
      method: body === undefined ? "GET" : "POST",
      // Canvas refuses a request that has no User-Agent.
      headers: { "User-Agent": "Statecraft", Accept: "application/json", ...headers },
      body,
      redirect: "manual",
      cache: "no-store",
      signal,
    });
    const text = await readText(response);
    if (!response.ok) throw refusal(response, text);
    return { text, headers: response.headers };
  } catch (error) {
    if (isLmsError(error)) throw error;
    const fault = signal.aborted ? `did not answer within ${CALL_SECONDS} s` : "cannot be reached";
    throw new LmsError(`The LMS at ${origin} ${fault}.`);
  }
}

export function readAnswer<Schema extends z.ZodType>(
  schema: Schema,
  { text }: Answer,
  what: string,
): z.output<Schema> {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw new LmsError(`The LMS's reply is not ${what}.`);
  }
}
