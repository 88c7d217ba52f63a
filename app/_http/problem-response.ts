import { STATUS_CODES } from "node:http";
import { log } from "@/lib/server/base/log";
import { isServiceError, ServiceError, type ErrorCode } from "@/lib/server/base/service-error";
import { jsonReply, type PlainReply } from "./plain-exchange";

const STATUS: Record<ErrorCode, number> = {
  "bad-request": 400,
  unauthenticated: 401,
  forbidden: 403,
  closed: 403,
  "no-attempts-left": 403,
  "not-found": 404,
  conflict: 409,
  "too-large": 413,
  invalid: 422,
  "rate-limited": 429,
  unavailable: 503,
};

/** An unexpected error goes to the log, and the user is told only to try again. */
export function asRefusal(error: unknown): ServiceError {
  if (isServiceError(error)) return error;
  log.error({ err: error }, "A request failed");
  return new ServiceError("unavailable", "The server could not finish this. Try again shortly.", {
    retryAfterSeconds: 2,
  });
}

/** The one place where an error becomes HTTP, as an RFC 9457 problem. */
export function problemReply(error: unknown): PlainReply {
  const { code, message, details } = asRefusal(error);
  const { problems, retryAfterSeconds } = details;
  const status = STATUS[code];
  const headers = {
    "Content-Type": "application/problem+json",
    ...(retryAfterSeconds && { "Retry-After": String(retryAfterSeconds) }),
    ...(code === "unauthenticated" && { "WWW-Authenticate": "Bearer" }),
  };
  const body = { title: STATUS_CODES[status], status, code, detail: message, problems };
  return jsonReply(body, status, headers);
}
