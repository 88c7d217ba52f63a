import type { Defect } from "../../automata/defect";

/** Names the account that the page was made for. The server refuses any other. */
export const ACCOUNT_HEADER = "Statecraft-Account";

export interface Failure {
  readonly ok: false;
  /** The server's error code, or `offline` when no reply of ours came. */
  readonly code: string;
  readonly message: string;
  readonly problems: readonly Defect[];
}

export type Reply<Value> = { readonly ok: true; readonly value: Value } | Failure;

export interface ApiCall {
  readonly method?: "GET" | "POST" | "PUT" | "DELETE";
  /** A file is sent as it is, and anything else as JSON. */
  readonly body?: unknown;
  /** Sent in place of `body`, and with no time limit, since an upload may be slow. */
  readonly file?: Blob;
  readonly accountId?: string;
  readonly idempotencyKey?: string;
  /** Lets the request outlive the page, if it is small enough for browsers to allow that. */
  readonly keepalive?: boolean;
}

const TIMEOUT_MS = 30_000;
const KEEPALIVE_BYTES = 60_000;

const OFFLINE: Failure = {
  ok: false,
  code: "offline",
  message: "The server could not be reached.",
  problems: [],
};

/** Whether the same request may well succeed later. */
export function isTransient(failure: Failure): boolean {
  return failure.code === "offline" || failure.code === "unavailable";
}

/** Never throws: every way of failing is a value. */
export async function callApi<Value>(path: string, call: ApiCall = {}): Promise<Reply<Value>> {
  const body =
    call.body === undefined || call.body instanceof Blob ? call.body : JSON.stringify(call.body);
  const headers = new Headers(
    typeof body === "string" ? { "Content-Type": "application/json" } : {},
  );
  if (call.accountId) headers.set(ACCOUNT_HEADER, call.accountId);
  if (call.idempotencyKey) headers.set("Idempotency-Key", call.idempotencyKey);
  try {
    const response = await fetch(path, {
      method: call.method,
      headers,
      body: call.file ?? body,
      keepalive: call.keepalive && new Blob([body ?? ""]).size < KEEPALIVE_BYTES,
      signal: call.file ? undefined : AbortSignal.timeout(TIMEOUT_MS),
    });
    const json: unknown = await response.json();
    if (response.ok) return { ok: true, value: json as Value };
    const problem = json as { code?: string; detail: string; problems?: Defect[] };
    if (problem.code === undefined) return OFFLINE;
    return {
      ok: false,
      code: problem.code,
      message: problem.detail,
      problems: problem.problems ?? [],
    };
  } catch {
    return OFFLINE;
  }
}

/** Not crypto.randomUUID, which a site served over plain HTTP does not have. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join(
    "",
  );
}
